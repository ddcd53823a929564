- defaults: {scope: support, basis: example, applies: {member_kind: [column, wall]}}

- fact: axial_limit
  cite: Art. 8.7.2
  title: Most axial load on a ductile member
  symbol: P_max
  formula: 0.2*expected_fc*gross_area
  examples: [{given: [3.9 ksi, 4071.5 in^2], expect: 3175.77 kip}]

- defaults: {scope: support, basis: example, topic: flexure, applies: {needs_analysis: true, member_kind: [column, wall]}}

- check: lateral_strength
  cite: Art. 8.7.1
  title: Least lateral strength
  require: plastic_moment_<direction> >= 0.1*dead_load_per_column*hinge_lever_<direction>
  examples: [{given: [3809.8 kip*ft, 886 kip, 43 ft], limit: plastic_moment_<direction>, expect: [fail, pass, pass]}]

- check: axial_compression
  cite: Art. 8.7.2
  title: Most axial load
  require: dead_load_per_column + hinge_axial_swing <= axial_limit
  examples: [{given: [3000 kip, 176 kip, 3176 kip], limit: axial_limit, expect: [fail, pass, pass]}]
