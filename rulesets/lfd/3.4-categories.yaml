- defaults: {scope: bridge, cite: Table 3.4}

- fact: category
  basis: secondary
  title: Seismic performance category
  note: The limits of category B are printed in the IDOT guide.
  choices: [A, B, C, D]
  table: {band: A, rows: [{up_to: 0.09, value: A}, {up_to: 0.19, value: B}, {up_to: 0.29, value: C}, {value: highest_category}]}
  examples:
    - {given: [0.09, ~], limit: A, expect: [A, A, B]}
    - {given: [0.19, ~], limit: A, expect: [B, B, C]}
    - {given: [0.29, D], limit: A, expect: [C, C, D]}

- fact: highest_category
  basis: unverified
  title: Category above A = 0.29
  choices: [C, D]
  table: {by: importance, rows: {critical | essential: D, other: C}}
  examples: [{given: [essential], expect: D}, {given: [other], expect: C}]

- fact: needs_analysis
  cite: Arts. 3.11 and 4.2
  basis: secondary
  title: A seismic analysis is required
  formula: deck_layout != "single-span" and category != "A"
  examples: [{given: [continuous, B], expect: true}, {given: [continuous, A], expect: false}, {given: [single-span, D], expect: false}]
