- defaults: {scope: support, basis: secondary, applies: {member_kind: [column, wall]}}

- fact: axial_limit
  cite: Art. 8.7.2
  title: Most axial load on a ductile member
  replaces: axial_limit
  formula: 0.2*fc*gross_area
  examples: [{given: [4 ksi, 1000 in^2], expect: 800 kip}]

- fact: has_hinge_detailing
  scope: bridge
  cite: Art. 8.8.9
  basis: unverified
  title: The hinges' pitch and bar size are limited
  replaces: has_hinge_detailing
  applies: {}
  formula: needs_analysis
  examples: [{given: [true], expect: true}]
