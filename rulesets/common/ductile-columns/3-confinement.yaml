# Sources differ on whether both equations of each pair must hold, or either. Both are required, as IDOT does.
- defaults: {scope: support, basis: example}

- fact: spiral_ratio_required
  cite: $spiral-cover
  title: Spiral ratio that makes up for the lost cover
  symbol: ρ_s,req
  formula: 0.45*(gross_area/core_area - 1)*fc/fyh
  examples: [{given: [706.86 in^2, 530.93 in^2, 3.5 ksi, 60 ksi], expect: 0.0087}]

- fact: spiral_ratio_least
  cite: $spiral-hinge
  title: Least spiral ratio in a hinge
  symbol: ρ_s,min
  formula: 0.12*fc/fyh
  examples: [{given: [3.5 ksi, 60 ksi], expect: 0.0070}]

- fact: tie_area_required_<direction>
  cite: $ties-cover
  title: Area of <direction> legs that makes up for the lost cover
  symbol: A_sh,req,<direction>
  formula: 0.30*hoop_spacing*core_<direction.other>*fc/fyh*(gross_area/core_area - 1)
  examples: [{given: [4 in, 32 in, 3.5 ksi, 60 ksi, 936 in^2, 704 in^2], expect: 0.74 in^2}]

- fact: tie_area_least_<direction>
  cite: $ties-hinge
  title: Least area of <direction> legs in a hinge
  symbol: A_sh,min,<direction>
  formula: 0.12*hoop_spacing*core_<direction.other>*fc/fyh
  examples: [{given: [4 in, 32 in, 3.5 ksi, 60 ksi], expect: 0.90 in^2}]

- fact: confined_length_required
  cite: $confined-length
  basis: secondary
  title: Length to confine at each end
  symbol: l_req
  formula: max(member_thickness if member_kind == "wall" else max(member_width, member_thickness), clear_height/6, 18 in)
  examples: [{given: [26 in, column, 36 in, 174 in], expect: 36 in}, {given: [16 in, wall, 300 in, 96 in], expect: 18 in}]

- defaults:
    {scope: support, basis: example, topic: confinement, applies: {needs_confinement: true, detailed_as_column: true, section_shape: round}}

- check: spiral_ratio
  cite: $spiral-cover
  title: The spiral makes up for the lost cover
  require: spiral_ratio >= spiral_ratio_required
  examples: [{given: [0.0087, 0.0087], limit: spiral_ratio, expect: [fail, pass, pass]}, {given: [0.0119, 0.0087], expect: 0.73}]

- check: spiral_ratio_hinge
  cite: $spiral-hinge
  title: The spiral confines the hinge
  require: spiral_ratio >= spiral_ratio_least
  examples: [{given: [0.007, 0.007], limit: spiral_ratio, expect: [fail, pass, pass]}]

- defaults:
    {scope: support, basis: example, topic: confinement, applies: {needs_confinement: true, detailed_as_column: true, section_shape: rectangular}}

- check: tie_area
  cite: $ties-cover
  title: The ties make up for the lost cover
  require: shear_steel_<direction> >= tie_area_required_<direction>
  examples: [{given: [0.74 in^2, 0.74 in^2], limit: shear_steel_<direction>, expect: [fail, pass, pass]}]

- check: tie_area_hinge
  cite: $ties-hinge
  title: The ties confine the hinge
  require: shear_steel_<direction> >= tie_area_least_<direction>
  examples: [{given: [0.9 in^2, 0.9 in^2], limit: shear_steel_<direction>, expect: [fail, pass, pass]}]

- check: tapered_confinement
  cite: $ties-hinge
  title: Ties at the wide end of a trapezoidal column
  applies: {needs_confinement: true, member_kind: column, is_tapered: true}
  manual: Confinement is checked at the least section. The wider end needs more legs in proportion to its core.

- defaults: {scope: support, basis: example, topic: confinement, applies: {needs_confinement: true, detailed_as_column: true}}

- check: hoop_spacing
  cite: $hoop-spacing
  title: Pitch of the transverse steel in the hinges
  require: hoop_spacing <= hoop_spacing_limit
  examples: [{given: [101.6 mm, 4 in], limit: hoop_spacing, expect: [pass, pass, fail]}]

- check: confined_length
  cite: $confined-length
  basis: secondary
  title: The confinement runs far enough
  applies: {needs_confinement: true, detailed_as_column: true, has_unconfined_length: true}
  require: confined_length >= confined_length_required
  examples: [{given: [30 in, 30 in], limit: confined_length, expect: [fail, pass, pass]}]

- check: hoop_extension
  cite: $hoop-extension
  basis: secondary
  title: The transverse steel runs into the cap and the footing
  applies: {needs_confinement: true, member_kind: column, has_hoop_extension: true}
  require: hoop_extension >= max(max(member_width, member_thickness)/2, 15 in)
  examples:
    - {given: [15 in, 24 in, 24 in], limit: hoop_extension, expect: [fail, pass, pass]}
    - {given: [18 in, 36 in, 24 in], limit: hoop_extension, expect: [fail, pass, pass]}

- check: hoop_extension
  cite: $hoop-extension
  basis: secondary
  title: The transverse steel runs into the cap and the footing
  applies: {needs_confinement: true, member_kind: column, has_hoop_extension: false}
  manual: The file does not describe it. Check the plans for half the column's size and 15 in, or give spiral.extension or ties.extension.
