- defaults: {scope: bridge, cite: $site-class, basis: secondary, applies: {has_boring: true}}

- fact: soil_summary
  title: Means over the top of the boring
  note: A weak clay whose plasticity or moisture is not given counts as soft.
  procedure: soil_profile
  inputs: {layers: boring, depth: 100 ft, blow_cap: 100, strength_cap: 5 ksf, soft_index: 20, soft_moisture: 0.40,
           soft_strength: 0.5 ksf, plastic_index: 75, weak_strength: 1 ksf}
  outputs:
    method: {fact: soil_measure, title: Best measure that covers the boring}
    velocity: {fact: mean_velocity, title: Mean shear wave velocity, symbol: v_s, unit: ft/s}
    blows: {fact: mean_blows, title: Mean blow count, symbol: N}
    granular_blows: {fact: granular_blows, title: Mean blow count of the cohesionless layers, symbol: N_ch}
    strength: {fact: mean_strength, title: Mean undrained shear strength, symbol: s_u, unit: ksf}
    peat: {fact: peat_thickness, title: Thickness of peat, symbol: H_peat, unit: ft}
    soft_clay: {fact: soft_clay_thickness, title: Thickness of soft clay, symbol: H_soft, unit: ft}
    plastic_clay: {fact: plastic_clay_thickness, title: Thickness of very plastic clay, symbol: H_PI, unit: ft}
    weak_clay: {fact: weak_clay_thickness, title: Thickness of soft to medium clay, symbol: H_weak, unit: ft}
  examples:
    - given: [[{thickness: 50 ft, soil: cohesive, N: 10, su: 0.4 ksf, PI: 30, moisture: 45%}, {thickness: 80 ft, soil: cohesionless, N: 40}]]
      expect: {method: N, blows: 16, soft_clay: 50 ft, plastic_clay: 0}

- fact: class_by_velocity
  title: Site class by shear wave velocity
  choices: [A, B, C, D, E]
  table:
    band: mean_velocity
    rows: [{below: 600 ft/s, value: E}, {up_to: 1200 ft/s, value: D}, {up_to: 2500 ft/s, value: C}, {up_to: 5000 ft/s, value: B}, {value: A}]
  examples:
    - {given: [600 ft/s], limit: mean_velocity, expect: [E, D, D]}
    - {given: [1200 ft/s], limit: mean_velocity, expect: [D, D, C]}
    - {given: [2500 ft/s], limit: mean_velocity, expect: [C, C, B]}
    - {given: [5000 ft/s], limit: mean_velocity, expect: [B, B, A]}

- fact: class_by_blows
  title: Site class by blow count
  choices: [C, D, E]
  table: {band: mean_blows if soil_measure == "N" else granular_blows, rows: [{below: 15, value: E}, {up_to: 50, value: D}, {value: C}]}
  examples: [{given: [15, N, ~], limit: mean_blows, expect: [E, D, D]}, {given: [~, su, 50], limit: granular_blows, expect: [D, D, C]}]

- fact: class_by_strength
  title: Site class by undrained shear strength
  choices: [C, D, E]
  table: {band: mean_strength, rows: [{below: 1 ksf, value: E}, {up_to: 2 ksf, value: D}, {value: C}]}
  examples: [{given: [1 ksf], limit: mean_strength, expect: [E, D, D]}, {given: [2 ksf], limit: mean_strength, expect: [D, D, C]}]

- fact: class_by_means
  title: Site class by the best measure
  note: By shear strength, the softer of the clays' class and the cohesionless layers' governs.
  otherwise: true
  table:
    by: soil_measure
    rows:
      vs: class_by_velocity
      N: class_by_blows
      su: class_by_blows if class_by_blows == "E" or class_by_strength == "C" else class_by_strength
  examples:
    - {given: {soil_measure: su, class_by_blows: D, class_by_strength: C}, expect: D}
    - {given: {soil_measure: su, class_by_blows: C, class_by_strength: E}, expect: E}
    - {given: {soil_measure: vs, class_by_velocity: B}, expect: B}

- fact: class_by_means
  title: Site class of a boring that falls short
  applies: {has_boring: true, soil_measure: none}
  needs: [site.site_class]
  because: The boring must reach 100 ft, with vs in every layer, N in every layer, or su in the clays and N in the rest.

- fact: site_class
  title: Site class from the boring log
  formula: >-
    "F" if peat_thickness > 10 ft or plastic_clay_thickness > 25 ft or weak_clay_thickness > 120 ft
    else "E" if soft_clay_thickness > 10 ft else class_by_means
  examples:
    - {given: [10 ft, 0 ft, 0 ft, 0 ft, D], limit: peat_thickness, expect: [D, D, F]}
    - {given: [0 ft, 25 ft, 0 ft, 0 ft, D], limit: plastic_clay_thickness, expect: [D, D, F]}
    - {given: [0 ft, 0 ft, 120 ft, 0 ft, D], limit: weak_clay_thickness, expect: [D, D, F]}
    - {given: [0 ft, 0 ft, 0 ft, 10 ft, D], limit: soft_clay_thickness, expect: [D, D, E]}
