- defaults: {scope: support, basis: unverified}

- fact: joint_shear_resistance_<direction>
  cite: Art. 5.10.11.4.3
  title: Factored shear resistance of the joint, <direction>
  symbol: φV_j,<direction>
  formula: phi_shear*0.380*b*d*sqrt(f)
  empirical: {b: <direction.across> in in, d: effective_depth_<direction> in in, f: fc in ksi, result: kip}
  examples: [{given: [0.9, 25 in, 20 in, 4 ksi], expect: 342 kip}]

- fact: sliding_resistance
  cite: Art. 5.10.11.4.4
  title: Factored resistance of a construction joint
  symbol: φV_n,cj
  formula: phi_shear*(steel_area*fy + 0.75*axial_min)
  examples: [{given: [0.9, 10 in^2, 60 ksi, -100 kip], expect: 472.5 kip}]

- defaults: {scope: support, basis: unverified, topic: joint}

- check: joint_shear
  cite: Art. 5.10.11.4.3
  title: Shear in the column's joints
  applies: {needs_analysis: true, member_kind: column}
  require: shear_demand_<direction>_<case> <= joint_shear_resistance_<direction>
  examples: [{given: [342 kip, 342 kip], limit: joint_shear_resistance_<direction>, expect: [fail, pass, pass]}]

- check: construction_joint
  cite: Art. 5.10.11.4.4
  title: Sliding on a construction joint
  applies: {needs_analysis: true, member_kind: [column, wall]}
  require: design_shear_<case> <= sliding_resistance
  examples: [{given: [472 kip, 472 kip], limit: sliding_resistance, expect: [fail, pass, pass]}]
