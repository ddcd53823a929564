- fact: needs_confinement
  scope: bridge
  cite: Arts. 6.6.2 and 7.6.2
  basis: example
  title: Hinges must be confined
  formula: category != "A"
  examples: [{given: [A], expect: false}, {given: [B], expect: true}]

- defaults: {scope: support, basis: unverified}

- fact: hoop_spacing_limit
  cite: Arts. 6.6.2(B) and 7.6.2(E)
  title: Widest pitch in the hinges
  symbol: s_max
  formula: min(6 in if category == "B" else 4 in, min(member_width, member_thickness)/4)
  examples: [{given: [B, 30 in, 30 in], expect: 6 in}, {given: [C, 30 in, 30 in], expect: 4 in}, {given: [B, 30 in, 20 in], expect: 5 in}]

- fact: wall_shear_resistance_<direction>
  cite: Art. 7.6.3
  title: Factored shear resistance of a wall, <direction>
  symbol: V_r,<direction>
  formula: phi_shear*min(2*sqrt(f) + horizontal_ratio*f_y, 8*sqrt(f))*b*d
  empirical: {f: fc in psi, f_y: fyh in psi, b: <direction.across> in in, d: effective_depth_<direction> in in, result: lb}
  examples:
    - {given: [0.85, 3600 psi, 0.003, 60 ksi, 25 in, 200 in], expect: 1275 kip}
    - {given: [0.85, 3600 psi, 0.01, 60 ksi, 25 in, 200 in], expect: 2040 kip}

- defaults:
    {scope: support, basis: unverified, topic: reinforcement, applies: {needs_analysis: true, category: [C, D], detailed_as_column: true}}

- check: least_steel
  cite: Art. 7.6.2(A)
  title: Least longitudinal steel
  require: steel_ratio >= 0.01
  examples: [{given: [0.01], limit: steel_ratio, expect: [fail, pass, pass]}]

- check: most_steel
  cite: Art. 7.6.2(A)
  title: Most longitudinal steel
  require: steel_ratio <= 0.06
  examples: [{given: [0.06], limit: steel_ratio, expect: [pass, pass, fail]}]

- check: splices
  cite: Art. 7.6.2(F)
  title: Laps are in the middle half of the column
  applies: {needs_analysis: true, category: [C, D], detailed_as_column: true, has_splice: true}
  require: splice != "lap-end"
  examples: [{given: [lap-middle], expect: pass}, {given: [lap-end], expect: fail}]

- check: splices
  cite: Art. 7.6.2(F)
  title: Laps are in the middle half of the column
  applies: {needs_analysis: true, category: [C, D], detailed_as_column: true, has_splice: false}
  manual: The file does not describe the splices. Check the plans, or give splice.

- check: joints
  cite: Arts. 7.6.4 and 7.6.5
  title: Column joints and construction joints
  topic: joint
  applies: {needs_analysis: true, category: [C, D], member_kind: [column, wall]}
  manual: Not encoded. Check the joints' shear and the bars' development.
