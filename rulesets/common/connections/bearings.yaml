- defaults: {scope: support, cite: $connection-without-analysis, basis: secondary}

- fact: holds_deck
  cite: Geometry
  basis: mechanics
  title: Holds the deck in some direction
  formula: holds_transverse or holds_longitudinal
  examples: [{given: [true, false], expect: true}, {given: [false, false], expect: false}]

- fact: held_length
  title: Half the adjoining spans, where the support holds the deck longitudinally
  symbol: L_h
  unit: ft
  formula: (span_before + span_after)/2 if holds_longitudinal else 0
  examples: [{given: [40 ft, 60 ft, true], expect: 50 ft}]

- fact: tributary_weight
  title: Permanent load that the connection holds
  symbol: W_t
  note: Transversely it is the support's own reaction. Longitudinally the whole deck goes to the lines that are fixed.
  formula: max(dead_reaction if holds_transverse else 0, deck_weight*deck_length*held_length/sum(held_length))
  examples: [{given: [300 kip, true, 6 kip/ft, 100 ft, [50 ft, 0 ft]], expect: 600 kip}, {given: [300 kip, true, 6 kip/ft, 100 ft, [0 ft, 50 ft]], expect: 300 kip}]

- fact: connection_force
  title: Connection force without an analysis
  symbol: F_c
  applies: {needs_analysis: false}
  formula: connection_coefficient*tributary_weight
  examples: [{given: [0.25, 400 kip], expect: 100 kip}]

- defaults: {scope: support, cite: $connection-R, basis: example}

- fact: connection_force
  title: Connection force from the analysis
  applies: {needs_analysis: true}
  formula: max(bearing_shear_case1, bearing_shear_case2)/R_connection
  examples: [{given: [80 kip, 40 kip, 0.8], expect: 100 kip}]

- fact: connection_demand
  cite: Statics
  basis: mechanics
  title: Force on one line of bearings
  symbol: R_u
  note: Under simple spans a pier has two lines, and the longer span's governs.
  formula: connection_force*(max(span_before, span_after)/(span_before + span_after) if deck_layout == "simple" else 1)
  examples: [{given: [100 kip, 40 ft, 60 ft, simple], expect: 60 kip}, {given: [100 kip, 40 ft, 60 ft, continuous], expect: 100 kip}]

- defaults: {scope: support, cite: LRFD Eq. 6.13.2.12-1, basis: example}

- fact: phi_rod
  title: Resistance factor of anchor rods in shear
  symbol: φ_r
  formula: 0.75
  examples: [{expect: 0.75}]

- fact: rod_resistance
  title: Factored shear resistance of one rod
  symbol: φR_r
  formula: phi_rod*0.48*pi*rod_diameter**2/4*rod_fu
  examples: [{given: [1, 0.75 in, 58 ksi], expect: 12.2 kip, within: 1%, source: The IDOT guide rounds the area to 0.44 in2}]

- fact: rod_force
  title: Shear on one rod
  symbol: R_u,r
  formula: connection_demand/rod_count
  examples: [{given: [86.8 kip, 14], expect: 6.2 kip}]

- {input: has_connection_capacity, field: connection.capacity, present: true, title: The connection's resistance is given}

- defaults: {scope: support, cite: $connection, basis: example, topic: connection}

- check: connection
  title: Anchor bolts or dowels in shear
  applies: {holds_deck: true, has_connection: true, has_connection_capacity: false}
  require: rod_force <= rod_resistance
  examples: [{given: [12.2 kip, 12.2 kip], limit: rod_force, expect: [pass, pass, fail]}]

- check: connection
  title: Connection of the deck to the support
  applies: {holds_deck: true, has_connection: true, has_connection_capacity: true}
  require: connection_demand <= connection_resistance
  examples: [{given: [100 kip, 100 kip], limit: connection_demand, expect: [pass, pass, fail]}]

- check: connection
  title: Connection of the deck to the support
  applies: {holds_deck: true, has_connection: false}
  manual: The file does not describe the connection. Check it for the force shown, or give the support's connection.
  show: [connection_demand]
