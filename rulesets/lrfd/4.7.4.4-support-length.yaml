- defaults: {scope: support, basis: example}

- fact: support_length_basic
  cite: Eq. 4.7.4.4-1
  title: Empirical support length
  symbol: N
  formula: (8 + 0.02*L + 0.08*H)*(1 + 0.000125*S**2)
  empirical: {L: length_to_joint in ft, H: pier_height in ft, S: skew in deg, result: in}
  examples:
    - {given: {deck_length: 140 ft, pier_height: 10 ft, skew: 0 deg}, expect: 11.6 in}
    - {given: [150 ft, 14.5 ft, 30 deg], expect: 13.53 in}

- fact: support_length_factor
  scope: bridge
  cite: Table 4.7.4.4-1
  title: Share of the empirical length, Zones 2 to 4
  symbol: f_N
  otherwise: true
  formula: 1.5
  examples: [{expect: 150%}]

- fact: support_length_factor
  scope: bridge
  cite: Table 4.7.4.4-1
  basis: secondary
  title: Share of the empirical length, Zone 1
  applies: {category: "1"}
  table: {band: As, rows: [{below: 0.05, value: 0.75}, {value: 1.0}]}
  examples: [{given: [0.05], limit: As, expect: [0.75, 1.0, 1.0]}]

- fact: support_length_required
  cite: Art. 4.7.4.4
  title: Support length required
  symbol: N_req
  formula: support_length_factor*support_length_basic
  examples: [{given: [1.5, 11.6 in], expect: 17.4 in}]
