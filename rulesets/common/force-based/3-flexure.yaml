- defaults: {scope: support, cite: $flexure, basis: example, applies: {member_kind: [column, wall, shell-pile]}}

- fact: phi_<side>_<case>
  title: Resistance factor of the <side>, <case>
  symbol: φ_<side><case>
  formula: phi_flexure
  examples: [{given: [0.9], expect: 0.9}]

- fact: moment_strength_<side>_<case>
  title: Nominal moment of the <side>, <case>
  symbol: M_n,<side><case>
  note: At the axial force over φ, and in the direction of the design moment.
  procedure: moment_strength
  inputs:
    strength: interaction_surface
    axial: axial_<side>_<case>/phi_<side>_<case>
    transverse: design_moment_transverse_<case>
    longitudinal: design_moment_longitudinal_<case>
  examples:  # by hand: the neutral axis 2.447 in deep, the top bars just in tension
    - sample: square-column
      given: {axial_<side>_<case>: 0 kip, phi_<side>_<case>: 1, design_moment_transverse_<case>: 0 kip*ft, design_moment_longitudinal_<case>: 1 kip*ft}
      expect: 2005 kip*in
      within: 0.5%

- defaults: {scope: support, cite: $flexure, basis: example, topic: flexure}

- check: flexure
  title: Axial force with bending
  applies: {needs_analysis: true, member_kind: [column, shell-pile]}
  require: design_moment_<case> <= phi_<side>_<case>*moment_strength_<side>_<case>
  examples: [{given: [750 kip*ft, 0.75, 1000 kip*ft], limit: design_moment_<case>, expect: [pass, pass, fail]}]

- check: flexure
  title: Axial force with bending about both axes of the wall
  applies: {needs_analysis: true, member_kind: wall}
  require: hypot(design_moment_transverse_<case>, design_moment_longitudinal_<case>) <= phi_<side>_<case>*moment_strength_<side>_<case>
  examples: [{given: [300 kip*ft, 400 kip*ft, 0.5, 1000 kip*ft], limit: moment_strength_<side>_<case>, expect: [fail, pass, pass]}]

- check: axial_compression
  cite: $axial-limit
  basis: unverified
  title: Axial compression is within the section's limit
  applies: {needs_analysis: true, member_kind: [column, wall, shell-pile]}
  require: axial_max_<case> <= phi_max_<case>*(0.85 if section_shape == "round" else 0.80)*squash_load
  examples:
    - {given: [765 kip, 0.9, round, 1000 kip], limit: axial_max_<case>, expect: [pass, pass, fail]}
    - {given: [720 kip, 0.9, rectangular, 1000 kip], limit: axial_max_<case>, expect: [pass, pass, fail]}

- check: axial_tension
  title: Axial tension is within the steel's strength
  applies: {needs_analysis: true, member_kind: [column, wall, shell-pile]}
  require: -axial_min_<case> <= phi_min_<case>*fy*steel_area
  examples: [{given: [-540 kip, 0.9, 60 ksi, 10 in^2], limit: axial_min_<case>, expect: [fail, pass, pass]}]
