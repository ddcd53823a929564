# An abutment's springs from the passive pressure of level fill on vertical walls. Its piles are still checked for
# the whole of its shear.
- defaults: {scope: support, cite: "Trial design MT-2, Art. 5.2", basis: example, applies: {is_abutment: true}}

- fact: fill_inertia_angle
  title: Seismic inertia angle
  symbol: θ
  formula: atan(fill_kh/(1 - fill_kv))
  examples: [{given: [0.183, 0], expect: 10.37 deg}]

- fact: passive_coefficient
  title: Mononobe-Okabe passive pressure coefficient
  symbol: K_PE
  formula: >-
    cos(fill_friction - fill_inertia_angle)**2/(cos(fill_inertia_angle)*cos(wall_friction + fill_inertia_angle))
    /max(1 - sqrt(sin(fill_friction + wall_friction)*sin(fill_friction - fill_inertia_angle)/cos(wall_friction + fill_inertia_angle)), 0)**2
  examples: [{given: [35 deg, 10.37 deg, 30 deg], expect: 12.59}, {given: [30 deg, 0 deg, 0 deg], expect: 3, source: Rankine}]

- fact: backwall_stiffness
  title: Stiffness of the fill behind the backwall
  symbol: k_w
  unit: kip/ft
  note: The passive force, reached at a movement of 0.02 times the wall's height.
  formula: fill_unit_weight*backwall_height**2/2*(1 - fill_kv)*passive_coefficient*backwall_width/(0.02*backwall_height)
  examples: [{given: [0.13 kcf, 4 ft, 0, 12.593, 30.833 ft], expect: 5048 kip/ft}]

- fact: wingwall_stiffness
  title: Stiffness of the fill beside the wingwalls
  symbol: k_wing
  unit: kip/ft
  note: Two thirds of one wall's height and one third of the other's.
  formula: fill_unit_weight/2*(1 - fill_kv)*passive_coefficient*wingwall_length*(2/3*wingwall_height + 1/3*wingwall_height)/0.02
  examples: [{given: [0.13 kcf, 0, 12.593, 6.583 ft, 6.583 ft], expect: 1773.6 kip/ft}]

- fact: own_stiffness_longitudinal
  title: Stiffness of the abutment with its fill, longitudinal
  note: The fill acts at one end at a time, so each end takes half. A semi-integral deck slides over its piles.
  applies: {is_abutment: true, has_backwall: true, on_footing_springs: false}
  formula: backwall_stiffness/2 + (0 if support_type == "semi-integral-abutment" else bending_stiffness_longitudinal)
  examples: [{given: [5048 kip/ft, semi-integral-abutment, ~], expect: 2524 kip/ft}, {given: [5048 kip/ft, integral-abutment, 476 kip/ft], expect: 3000 kip/ft}]

- fact: own_stiffness_transverse
  title: Stiffness of the abutment with its wingwalls, transverse
  applies: {is_abutment: true, has_wingwalls: true, on_footing_springs: false}
  formula: wingwall_stiffness + bending_stiffness_transverse
  examples: [{given: [1773.62 kip/ft, 1350.29 kip/ft], expect: 3123.91 kip/ft}]
