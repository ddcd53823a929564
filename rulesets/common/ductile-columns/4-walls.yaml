- defaults: {scope: support, cite: $walls, basis: example}

- fact: horizontal_ratio
  cite: Geometry
  basis: mechanics
  title: Ratio of horizontal steel
  symbol: ρ_h
  formula: shear_steel_transverse/(member_thickness*hoop_spacing)
  examples: [{given: [0.88 in^2, 26 in, 12 in], expect: 0.0028}]

- defaults: {scope: support, cite: $walls, basis: example, topic: reinforcement, applies: {needs_analysis: true, acts_as_wall: true}}

- check: wall_horizontal_steel
  title: Least horizontal steel in the wall
  require: horizontal_ratio >= 0.0025
  examples: [{given: [0.0025], limit: horizontal_ratio, expect: [fail, pass, pass]}]

- check: wall_vertical_steel
  title: Least vertical steel in the wall
  require: steel_ratio >= 0.0025
  examples: [{given: [0.0025], limit: steel_ratio, expect: [fail, pass, pass]}]

- check: wall_shear
  basis: unverified
  title: Shear in the wall, each way
  topic: shear
  applies: {needs_analysis: true, acts_as_wall: true, detailed_as_column: false}
  require: design_shear_<direction>_<case> <= wall_shear_resistance_<direction>
  examples: [{given: [900 kip, 900 kip], limit: wall_shear_resistance_<direction>, expect: [fail, pass, pass]}]

- check: wall_shear
  basis: unverified
  title: Shear in the plane of the wall
  topic: shear
  applies: {needs_analysis: true, acts_as_wall: true, detailed_as_column: true}
  require: design_shear_transverse_<case> <= wall_shear_resistance_transverse
  examples: [{given: [900 kip, 900 kip], limit: wall_shear_resistance_transverse, expect: [fail, pass, pass]}]
