- defaults: {scope: support, basis: unverified, applies: {member_kind: [column, wall]}}

- fact: least_steel_ratio
  cite: Art. 8.8.2
  basis: example
  title: Least longitudinal steel
  symbol: ρ_min
  otherwise: true
  formula: 0.007
  examples: [{expect: 0.7%}]

- fact: least_steel_ratio
  cite: Art. 8.8.2
  title: Least longitudinal steel, SDC D
  applies: {member_kind: [column, wall], category: D}
  formula: 0.01
  examples: [{expect: 1%}]

- fact: anchorage_required
  cite: Art. 8.8.4
  title: Anchorage of the longitudinal bars
  symbol: l_ac,req
  formula: 0.79*d_bl*f_ye/sqrt(f)
  empirical: {d_bl: bar_diameter in in, f_ye: expected_fy in ksi, f: fc in ksi, result: in}
  examples: [{given: [1 in, 68 ksi, 4 ksi], expect: 26.86 in}]

- fact: bar_diameter_limit_<direction>
  cite: Art. 8.8.6
  title: Largest bar that keeps its bond, <direction>
  symbol: d_b,max,<direction>
  formula: 0.79*sqrt(f)*(L - 0.5*D_c)/f_ye
  empirical: {f: fc in ksi, L: hinge_lever_<direction> in in, D_c: <direction.dimension> in in, f_ye: expected_fy in ksi, result: in}
  examples: [{given: [4 ksi, 83 in, 30 in, 68 ksi], expect: 1.58 in}]

- fact: hoop_spacing_limit
  cite: Art. 8.8.9
  title: Widest pitch in the hinges
  symbol: s_max
  formula: min(min(member_width, member_thickness)/5, 6*bar_diameter, 6 in)
  examples: [{given: [25 in, 30 in, 1 in], expect: 5 in}, {given: [40 in, 40 in, 0.75 in], expect: 4.5 in}, {given: [72 in, 72 in, 1.693 in], expect: 6 in}]

- fact: hoop_size_required
  cite: Art. 8.8.9
  title: Least diameter of the transverse bars
  symbol: d_sp,min
  formula: 0.625 in if bar_diameter >= 1.27 in else 0.5 in
  examples: [{given: [1.27 in], limit: bar_diameter, expect: [0.5 in, 0.625 in, 0.625 in]}]

- fact: has_hinge_detailing
  scope: bridge
  cite: Art. 8.8.9
  title: The hinges' pitch and bar size are limited
  note: Trial design MT-2 uses an 8 in pitch in SDC B.
  applies: {}
  formula: needs_analysis and category != "B"
  examples: [{given: [true, B], expect: false}, {given: [true, C], expect: true}]

- defaults: {scope: support, basis: example, topic: reinforcement, applies: {needs_analysis: true, member_kind: column}}

- check: most_steel
  cite: Art. 8.8.1
  title: Most longitudinal steel
  require: steel_ratio <= 0.04
  examples: [{given: [0.04], limit: steel_ratio, expect: [pass, pass, fail]}]

- check: least_steel
  cite: Art. 8.8.2
  title: Least longitudinal steel
  require: steel_ratio >= least_steel_ratio
  examples: [{given: [0.007, 0.007], limit: steel_ratio, expect: [fail, pass, pass]}]

- defaults: {scope: support, basis: unverified, topic: reinforcement, applies: {needs_analysis: true, category: [C, D], member_kind: column}}

- check: splices
  cite: Art. 8.8.3
  title: No splices in the hinges
  applies: {needs_analysis: true, category: [C, D], member_kind: column, has_splice: true}
  require: splice != "lap-end"
  examples: [{given: [lap-middle], expect: pass}, {given: [lap-end], expect: fail}]

- check: splices
  cite: Art. 8.8.3
  title: No splices in the hinges
  applies: {needs_analysis: true, category: [C, D], member_kind: column, has_splice: false}
  manual: The file does not describe the splices. Check the plans, or give splice.

- check: bar_anchorage
  cite: Art. 8.8.4
  title: The bars are anchored in the cap and the footing
  applies: {needs_analysis: true, category: [C, D], member_kind: column, has_bar_anchorage: true}
  require: bar_anchorage >= anchorage_required
  examples: [{given: [27 in, 27 in], limit: bar_anchorage, expect: [fail, pass, pass]}]

- check: bar_anchorage
  cite: Art. 8.8.4
  title: The bars are anchored in the cap and the footing
  applies: {needs_analysis: true, category: [C, D], member_kind: column, has_bar_anchorage: false}
  manual: The file does not give the anchorage. Check the plans for the length shown, or give bars.anchorage.
  show: [anchorage_required]

- check: bar_size
  cite: Art. 8.8.6
  title: The bars are small enough to keep their bond
  require: bar_diameter <= bar_diameter_limit_<direction>
  examples: [{given: [1.41 in, 1.41 in], limit: bar_diameter, expect: [pass, pass, fail]}]

- check: confined_length
  cite: Art. 4.11.7
  title: The confinement covers the hinge regions
  topic: confinement
  applies: {needs_analysis: true, member_kind: column, has_unconfined_length: true}
  require: confined_length >= max(1.5*<direction.dimension>, 0.25*hinge_lever_<direction>, hinge_length_<direction>)
  examples: [{given: [45 in, 30 in, 100 in, 25 in], limit: confined_length, expect: [fail, pass, pass]}]

- defaults: {scope: support, cite: Art. 8.8.9, basis: unverified, topic: confinement, applies: {has_hinge_detailing: true, member_kind: column}}

- check: hoop_spacing
  title: Pitch of the transverse steel in the hinges
  require: hoop_spacing <= hoop_spacing_limit
  examples: [{given: [6 in, 6 in], limit: hoop_spacing, expect: [pass, pass, fail]}]

- check: hoop_size
  title: Size of the transverse bars
  require: hoop_diameter >= hoop_size_required
  examples: [{given: [0.625 in, 0.625 in], limit: hoop_diameter, expect: [fail, pass, pass]}]
