- defaults: {scope: bridge}

- fact: connection_coefficient
  cite: Art. 3.11
  basis: unverified
  title: Connection force over permanent load, single span
  symbol: C_c
  applies: {deck_layout: single-span}
  formula: A*site_coefficient
  examples: [{given: [0.14, 1.5], expect: 0.21}]

- fact: connection_coefficient
  cite: Art. 5.2
  basis: secondary
  title: Connection force over permanent load, SPC A
  applies: {deck_layout: [continuous, simple], category: A}
  formula: 0.20
  examples: [{expect: 0.2}]

- fact: ground_acceleration
  cite: Art. 7.2.5(A)
  basis: unverified
  title: Acceleration for restrainers
  symbol: A
  unit: g
  formula: A
  examples: [{given: [0.14], expect: 0.14}]
