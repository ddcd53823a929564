- defaults: {scope: bridge, basis: secondary}

- fact: connection_coefficient
  cite: Art. 3.10.9.1
  title: Connection force over permanent load, single span
  symbol: C_c
  applies: {deck_layout: single-span}
  formula: As
  examples: [{given: [0.36], expect: 0.36}]

- fact: connection_coefficient
  cite: Art. 3.10.9.2
  title: Connection force over permanent load, Zone 1
  applies: {deck_layout: [continuous, simple], category: "1"}
  table: {band: As, rows: [{below: 0.05, value: 0.15}, {value: 0.25}]}
  examples: [{given: [0.05], limit: As, expect: [0.15, 0.25, 0.25]}]

- fact: uses_hinging
  cite: Art. 3.10.9.4.1
  title: Plastic hinging may limit the design forces
  formula: category == "3" or category == "4"
  examples: [{given: ["3"], expect: true}, {given: ["2"], expect: false}]

- fact: overstrength_factor
  cite: Art. 3.10.9.4.3b
  basis: example
  title: Overstrength of reinforced concrete
  symbol: λ_o
  formula: 1.3
  examples: [{expect: 1.3}]

- fact: pile_overstrength_moment_<direction>
  scope: support
  cite: Art. 3.10.9.4.3b
  basis: unverified
  title: Overstrength moment of a steel pile, <direction>
  symbol: M_po,<direction>
  applies: {member_kind: h-pile}
  formula: 1.25*pile_moment_resistance_<direction>
  examples: [{given: [200 kip*ft], expect: 250 kip*ft}]

- check: pile_head
  scope: support
  cite: Art. 3.10.9.4.3e
  basis: unverified
  title: The cap develops the steel piles' hinges
  topic: connection
  applies: {needs_analysis: true, uses_hinging: true, member_kind: h-pile}
  manual: Check the piles' embedment and the cap for the lesser of the elastic moments and these.
  show: [pile_overstrength_moment_<direction>]

- fact: ground_acceleration
  cite: Art. 3.10.9.5
  basis: unverified
  title: Acceleration for restrainers
  symbol: A_s
  unit: g
  formula: As
  examples: [{given: [0.4], expect: 0.4}]
