- defaults: {scope: support, cite: $column-or-wall, basis: example}

- fact: detailed_as_column
  title: The rules for columns apply
  formula: member_kind == "column" or (member_kind == "wall" and wall_weak_axis == "column")
  examples: [{given: [wall, column], expect: true}, {given: [wall, wall], expect: false}]

- fact: acts_as_wall
  title: The rules for walls apply
  note: A squat column is checked both as a column and as a wall.
  formula: member_kind == "wall" or (member_kind == "column" and (is_squat_transverse or is_squat_longitudinal))
  examples: [{given: [column, true, false], expect: true}, {given: [column, false, false], expect: false}]
