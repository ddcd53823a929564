- defaults: {scope: bridge, cite: Art. 7.2.2, basis: example}

- fact: uses_hinging
  title: Plastic hinging may limit the design forces
  formula: category == "C" or category == "D"
  examples: [{given: [C], expect: true}, {given: [B], expect: false}]

- fact: overstrength_factor
  title: Overstrength of reinforced concrete
  symbol: λ_o
  formula: 1.3
  examples: [{expect: 1.3}]
