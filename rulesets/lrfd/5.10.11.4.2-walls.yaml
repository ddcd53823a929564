- defaults: {scope: support, cite: Art. 5.10.11.4.2, basis: unverified}

- fact: wall_shear_resistance_<direction>
  title: Factored shear resistance of a wall, <direction>
  symbol: V_r,<direction>
  formula: min(0.253*sqrt(f), phi_shear*(0.063*sqrt(f) + horizontal_ratio*f_y))*b*d
  empirical: {f: fc in ksi, f_y: fyh in ksi, b: <direction.across> in in, d: effective_depth_<direction> in in, result: kip}
  examples:
    - {given: [4 ksi, 0.9, 0.0025, 60 ksi, 25 in, 200 in], expect: 1242 kip}
    - {given: [4 ksi, 0.9, 0.01, 60 ksi, 25 in, 200 in], expect: 2530 kip}

- defaults:
    {scope: support, cite: Art. 5.10.11.4.2, basis: unverified, topic: reinforcement, applies: {needs_analysis: true, acts_as_wall: true}}

- check: wall_steel_balance
  title: A wall has no less vertical steel than horizontal
  require: steel_ratio >= horizontal_ratio
  examples: [{given: [0.003, 0.003], limit: steel_ratio, expect: [fail, pass, pass]}]

- check: wall_bar_spacing
  title: Spacing of a wall's bars, both ways
  require: max(bar_spacing, hoop_spacing) <= 18 in
  examples: [{given: [18 in, 12 in], limit: bar_spacing, expect: [pass, pass, fail]}, {given: [12 in, 18 in], limit: hoop_spacing, expect: [pass, pass, fail]}]
