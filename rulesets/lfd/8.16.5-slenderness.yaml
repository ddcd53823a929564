- defaults: {scope: support, cite: Div. I Art. 8.16.5.2, basis: example, applies: {member_kind: [column, wall]}}

- fact: buckling_length_<direction>
  title: Effective length, <direction>
  symbol: kl_<direction>
  unit: ft
  note: The piers sway. k is 2 for a free head, as in the ITRC study, and 1.2 is taken for a fixed one.
  formula: (1.2 if head_<direction> == "fixed" else 2)*free_length_<direction>
  examples: [{given: [free, 201 in], expect: 402 in}, {given: [fixed, 150 in], expect: 180 in}]

- fact: slenderness_<direction>
  title: Slenderness, <direction>
  symbol: kl/r_<direction>
  formula: buckling_length_<direction>/((0.25 if section_shape == "round" else 0.30)*<direction.dimension>)
  examples: [{given: [402 in, rectangular, 26 in], expect: 51.538}]

- fact: steel_inertia_<direction>
  cite: Geometry
  basis: mechanics
  title: Inertia of the bars, <direction>
  symbol: I_s,<direction>
  procedure: steel_inertia
  inputs: {section: section, transverse: <direction.in_plane>}
  examples: [{sample: square-column, expect: 225 in^4}]

- fact: buckling_load_<direction>
  title: Critical load, <direction>
  symbol: P_c,<direction>
  note: The whole load is taken as sustained, as in the ITRC study.
  formula: pi**2*(concrete_modulus*gross_inertia_<direction>/5 + steel_modulus*steel_inertia_<direction>)/2/buckling_length_<direction>**2
  examples: [{given: [3404.9 ksi, 451117 in^4, 29000 ksi, 3199.5 in^4, 402 in], expect: 12214 kip}]

- fact: buckling_ratio_<direction>
  title: Axial force over the factored critical load, <direction>
  symbol: u_c,<direction>
  formula: axial_max/(min(phi_max_case1, phi_max_case2)*buckling_load_<direction>)
  examples: [{given: [473.5 kip, 0.8663, 0.9, 12214 kip], expect: 0.04475}]

- fact: p_delta_factor_<direction>
  title: Moment magnifier, <direction>
  symbol: δ_<direction>
  note: It is held at 100 where the column buckles, which the stability check reports.
  formula: 1 if slenderness_<direction> < 22 else 1/max(1 - max(buckling_ratio_<direction>, 0), 0.01)
  examples: [{given: [51.5, 0.04475], expect: 1.047}, {given: [22, 0.2], limit: slenderness_<direction>, expect: [1, 1.25, 1.25]}]

- fact: p_delta_factor_<direction>
  title: No magnifier for piles, <direction>
  applies: {member_kind: [h-pile, shell-pile, undetailed]}
  formula: 1.0
  examples: [{expect: 1}]

- defaults: {scope: support, cite: Div. I Art. 8.16.5.2, basis: example, topic: displacement, applies: {needs_analysis: true, member_kind: [column, wall]}}

- check: stability
  title: The column does not buckle
  require: buckling_ratio_<direction> <= 1
  examples: [{given: [1], limit: buckling_ratio_<direction>, expect: [pass, pass, fail]}]

- check: slenderness
  basis: unverified
  title: The column is stocky enough for the magnifier
  note: A more slender column needs a second-order analysis.
  advice: true
  require: slenderness_<direction> <= 100
  examples: [{given: [100], limit: slenderness_<direction>, expect: [pass, pass, fail]}]
