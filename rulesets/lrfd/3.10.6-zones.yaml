- defaults: {scope: bridge, basis: example}

- fact: category
  cite: Table 3.10.6-1
  title: Seismic zone
  choices: ["1", "2", "3", "4"]
  table: {band: SD1, rows: [{up_to: 0.15, value: "1"}, {up_to: 0.30, value: "2"}, {up_to: 0.50, value: "3"}, {value: "4"}]}
  examples:
    - {given: [0.15], limit: SD1, expect: ["1", "1", "2"]}
    - {given: [0.30], limit: SD1, expect: ["2", "2", "3"]}
    - {given: [0.50], limit: SD1, expect: ["3", "3", "4"]}
