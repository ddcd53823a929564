- defaults: {scope: bridge, cite: PierReview's spine model, basis: mechanics, assumption: true}

- fact: deck_area
  title: Deck area, as concrete of the same weight
  formula: deck_weight/concrete_unit_weight
  examples: [{given: [6 kip/ft, 0.15 kcf], expect: 40 ft^2}]

- fact: deck_vertical_inertia
  title: Deck inertia in elevation, for a depth of a twentieth of the longest span
  formula: deck_area*(max(spans)/20)**2/12
  examples: [{given: [40 ft^2, [60 ft, 40 ft]], expect: 30 ft^4}]

- fact: deck_torsion_constant
  title: Torsion constant of an open deck with an 8 in slab
  formula: deck_width*(8 in)**3/3
  examples: [{given: [30 ft], expect: 61440 in^4}]

- defaults: {scope: support, cite: PierReview's spine model, basis: mechanics}

- fact: is_spring
  title: Is a spring in the spine model
  formula: on_piles or has_stated_stiffness
  examples: [{given: [true, false], expect: true}, {given: [false, false], expect: false}]

- fact: springs_in_own_axes
  title: Its springs act in its own skewed axes
  formula: is_skewed and holds_transverse and holds_longitudinal and not has_stated_stiffness
  examples: [{given: [true, true, true, false], expect: true}, {given: [true, true, false, false], expect: false}]

- fact: model_spring_<direction>
  title: Spring in the spine model, <direction>
  symbol: k_m,<direction>
  note: In the support's own axes the piles' sections are not turned.
  formula: >-
    stiffness_<direction> + (bending_stiffness_<direction>*(own_inertia_<direction>/sway_inertia_<direction> - 1)
    if springs_in_own_axes and (<direction.in_plane> or support_type != "semi-integral-abutment" or not has_backwall) else 0)
  examples: [{given: [150 kip/in, 100 kip/in, 80 in^4, 100 in^4, true, pile-bent, false], expect: 130 kip/in}]

- fact: spine_support
  title: The support as springs
  applies: {is_spring: true}
  procedure: spring_support
  inputs:
    transverse: model_spring_transverse
    longitudinal: model_spring_longitudinal
    in_own_axes: springs_in_own_axes
    turning: backwall_stiffness*backwall_width**2/12 if has_backwall and holds_longitudinal else 0
    rocking: backwall_stiffness*backwall_height**2/12 if has_backwall and holds_longitudinal else 0
    weight: support_weight
  examples: [{sample: spine-on-springs, expect: springs on the deck}]

- fact: footing_model
  title: The footing in the spine model
  procedure: footing
  inputs: {transverse: footing_spring_transverse, longitudinal: footing_spring_longitudinal, vertical: footing_spring_vertical,
           rocking_transverse: footing_rocking_transverse, rocking_longitudinal: footing_rocking_longitudinal, turning: footing_turning}
  examples: [{given: {member_kind: column, footing_turning: 5 kip*ft}, expect: a footing on springs}, {given: {member_kind: column}, expect: a fixed base}]

- fact: torsion_ratio
  title: Effective over gross torsion constant
  symbol: η_J
  formula: 1.0
  examples: [{expect: 1}]

- fact: spine_support
  title: The pier as columns under a rigid cap
  note: An encasing wall is part of the rigid cap.
  applies: {is_spring: false}
  procedure: framed_support
  inputs:
    count: member_count
    spacing: member_spacing if is_frame else 0
    length: free_length_longitudinal
    is_round: section_shape == "round"
    base_width: base_width if is_tapered and tapered_columns == "exact" else member_width
    top_width: top_width if is_tapered and tapered_columns == "exact" else member_width
    thickness: member_thickness
    modulus: concrete_modulus
    ratio_transverse: stiffness_ratio_transverse
    ratio_longitudinal: stiffness_ratio_longitudinal
    ratio_torsion: torsion_ratio
    is_wall: member_kind == "wall"
    unit_weight: concrete_unit_weight
    rigid_length: rigid_length_longitudinal
    cap_weight: cap_weight + extra_weight + substructure_weight - members_weight
    holds_transverse: holds_transverse
    holds_longitudinal: holds_longitudinal
    footing: footing_model
  examples:
    - sample: example-1-column
      given: {member_count: 4, member_spacing: 12 ft, clear_height: 12.5 ft, is_abutment: false, stiffness_ratio_transverse: 1,
              stiffness_ratio_longitudinal: 1, cap_depth: 4 ft, cap_weight: 63 kip, holds_transverse: true, holds_longitudinal: true}
      expect: 4 member(s) under a rigid cap

- defaults: {scope: bridge, cite: $multimode, basis: secondary, applies: {analysis_route: multimode}}

- fact: least_modes
  title: Least number of modes
  symbol: n_min
  formula: max(3*span_count, stated_modes)
  examples: [{given: [3, 1], expect: 9}, {given: [3, 25], expect: 25}]

- fact: spine_deck
  cite: PierReview's spine model
  basis: mechanics
  title: The deck in the spine model
  applies: {}
  procedure: spine_deck
  inputs: {modulus: deck_modulus, area: deck_area, lateral_inertia: deck_inertia, vertical_inertia: deck_vertical_inertia,
           torsion_constant: deck_torsion_constant, weight: deck_weight, centroid_height: centroid_height, continuous: deck_layout != "simple"}
  examples: [{sample: spine-on-springs, expect: a line of beams through the deck's centroid}]

- fact: spine_model
  title: Modes of the spine model
  note: More modes are taken until each horizontal direction has 90% of its mass.
  procedure: spine_modes
  inputs: {spans: spans, deck: spine_deck, supports: spine_support, skew: skew, least_modes: least_modes, mass_target: 0.90}
  outputs:
    periods: {fact: modal_periods, title: Periods of the modes, symbol: T_i}
    mode_count: {fact: mode_count, title: Number of modes, symbol: n_m}
    ratios_transverse: {fact: modal_mass_transverse, title: "Each mode's share of the mass, transverse", symbol: "m_i,T"}
    ratios_longitudinal: {fact: modal_mass_longitudinal, title: "Each mode's share of the mass, longitudinal", symbol: "m_i,L"}
    period_transverse: {fact: period_transverse, title: "Period of the mode with most mass, transverse"}
    period_longitudinal: {fact: period_longitudinal, title: "Period of the mode with most mass, longitudinal"}
  examples: [{sample: spine-on-springs, expect: {period_transverse: 0.4443 s, period_longitudinal: 0.4443 s}, source: 2 pi sqrt(1/200)}]

- fact: mass_participation_<direction>
  title: Share of the mass in the modes taken, <direction>
  symbol: Σm_<direction>
  formula: sum(modal_mass_<direction>)
  examples: [{given: [[0.8, 0.15]], expect: 0.95}]

- fact: mode_spectrum
  title: Spectrum for the modes
  formula: curve(Csm_transverse, period_transverse)
  examples: [{expect: Csm_transverse as a function of period_transverse}]

- fact: response_<quake>
  title: Response to the <quake>
  otherwise: true
  procedure: spectrum_response
  inputs: {model: spine_model, transverse: <quake.is_transverse>, spectrum: mode_spectrum, damping: 0.05}
  outputs:
    base_shear: {fact: base_shear_<quake.direction>, title: "Base shear, <quake.direction>"}
    shear: {fact: shear_<quake.direction>, title: "Shear at the support's base, <quake.direction>"}
    cross_shear: {fact: cross_shear_<quake.direction>, title: Shear across the <quake>}
    displacement: {fact: displacement_<quake.direction>, title: "Elastic displacement at the bearings, <quake.direction>"}
    deck_displacement: {fact: deck_displacement_<quake.direction>, title: "Displacement of the deck's centroid, <quake.direction>"}
    uplift: {fact: uplift_<quake>, title: Vertical force at the bearings from the <quake>, symbol: U_<quake>}
    shear_transverse: {fact: axis_shear_transverse_<quake>, title: Shear along the support from the <quake>, symbol: "V_s,T,<quake>"}
    shear_longitudinal: {fact: axis_shear_longitudinal_<quake>, title: Shear across the support from the <quake>, symbol: "V_s,L,<quake>"}
    moment_transverse: {fact: base_moment_transverse_<quake>, title: "Moment at the base of the whole support, transverse, from the <quake>"}
    moment_longitudinal: {fact: base_moment_longitudinal_<quake>, title: "Moment at the base of the whole support, longitudinal, from the <quake>"}
    top_transverse: {fact: axis_displacement_transverse_<quake>, title: Displacement along the support from the <quake>}
    top_longitudinal: {fact: axis_displacement_longitudinal_<quake>, title: Displacement across the support from the <quake>}
    member_shear_transverse: {fact: member_shear_transverse_<quake>, title: "Largest member shear, transverse, from the <quake>"}
    member_shear_longitudinal: {fact: member_shear_longitudinal_<quake>, title: "Largest member shear, longitudinal, from the <quake>"}
    member_moment_transverse: {fact: member_moment_transverse_<quake>, title: "Largest member moment, transverse, from the <quake>"}
    member_moment_longitudinal: {fact: member_moment_longitudinal_<quake>, title: "Largest member moment, longitudinal, from the <quake>"}
    member_axial: {fact: member_axial_<quake>, title: Largest member axial force from the <quake>}
  examples:  # under a level spectrum of 0.5 g, the base shear is 0.5 W
    - sample: spine-on-springs
      given: {analysis_method: multimode, mode_spectrum: 0.5}
      expect: {base_shear: 193.0 kip, shear: [96.5 kip, 96.5 kip], displacement: [0.965 in]}

- defaults: {scope: support, cite: $multimode, basis: secondary, applies: {analysis_route: multimode}}

- fact: member_shear_<direction>_<quake>
  cite: Statics
  basis: mechanics
  title: Member shear, <direction>, from the <quake>
  applies: {analysis_route: multimode, is_spring: true}
  note: Where the deck slides, the support's own weight is added.
  formula: (axis_shear_<direction>_<quake> + (0 if holds_<quake.direction> else pier_force_<quake.direction>*own_share_<direction>_<quake>))/member_count
  examples: [{given: [70 kip, true, ~, ~, 7], expect: 10 kip}, {given: [0 kip, false, 28 kip, 0.5, 7], expect: 2 kip}]

- fact: own_share_<direction>_<quake>
  cite: Geometry
  basis: mechanics
  title: Part of the <quake> along the support's <direction> axis
  symbol: c
  formula: cos(skew) if <direction.in_plane> == <quake.is_transverse> else abs(sin(skew))
  examples: [{given: [45 deg], expect: 0.7071}, {only: {direction: transverse, quake: eqL}, given: [0 deg], expect: 0}]

- fact: uplift
  title: Seismic uplift at the bearings
  formula: uplift_eqL
  examples: [{given: [28 kip], expect: 28 kip}]
