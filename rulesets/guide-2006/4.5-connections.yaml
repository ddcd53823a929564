- fact: connection_coefficient
  scope: bridge
  cite: Arts. 4.5 and 4.6
  basis: unverified
  title: Connection force over permanent load
  symbol: C_c
  formula: 0.2
  examples: [{expect: 0.2}]

- fact: R_connection
  scope: support
  cite: Art. 4.14
  basis: unverified
  title: Connections take the elastic force
  symbol: R_c
  formula: 1.0
  examples: [{expect: 1}]

- fact: foundation_factor_<direction>_<case>
  scope: support
  cite: Arts. 4.11 and 6.3
  basis: unverified
  title: Foundation forces over the elastic ones, <direction>, <case>
  symbol: f_<direction><case>
  note: In SDC B the lesser of elastic and overstrength forces; in C and D the overstrength forces, shared between the load cases as the elastic ones are.
  formula: >-
    shear_demand_<direction>/max(design_shear_<direction>_case1, design_shear_<direction>_case2, 0.001 kip)
    if category != "B" else min(overstrength_shear_<direction>/max(design_shear_<direction>_<case>, 0.001 kip), 1)
  examples:
    - {given: {category: C, shear_demand_<direction>: 150 kip, design_shear_<direction>_case1: 100 kip, design_shear_<direction>_case2: 30 kip}, expect: 1.5}
    - {given: {category: B, overstrength_shear_<direction>: 344 kip, design_shear_<direction>_<case>: 219 kip}, expect: 1}
