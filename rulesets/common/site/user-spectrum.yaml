# The site's own spectrum, never less than two thirds of the general one. A period past its last point is an error.
- defaults: {scope: bridge, cite: $site-specific, basis: secondary, applies: {has_spectrum: true}}

- fact: SDS
  title: Site-specific acceleration at 0.2 s
  formula: max(interpolate(0.2 s, spectrum_periods, spectrum_accelerations), 2/3*Fa*Ss)
  examples: [{given: [[0 s, 0.4 s], [0.4, 0.8], 1, 0.6], expect: 0.6}, {given: [[0 s, 0.4 s], [0.4, 0.8], 1, 1.2], expect: 0.8}]

- fact: SD1
  title: Site-specific acceleration at 1 s
  formula: max(interpolate(1 s, spectrum_periods, spectrum_accelerations), 2/3*Fv*S1)
  examples: [{given: [[0 s, 2 s], [0.4, 0.2], 1.5, 0.2], expect: 0.3}, {given: [[0 s, 2 s], [0.4, 0.2], 1.5, 0.5], expect: 0.5}]

- fact: As
  title: Site-specific acceleration at zero period
  formula: max(interpolate(0 s, spectrum_periods, spectrum_accelerations), 2/3*general_start)
  examples: [{given: [[0 s, 2 s], [0.4, 0.2], 0.9], expect: 0.6}]

- fact: general_start
  title: General spectrum at zero period
  symbol: S_0,gen
  unit: g
  formula: Fpga*PGA if has_PGA else 0.4*Fa*Ss
  examples: [{given: [1.2, 0.3, true, ~, ~], expect: 0.36}, {given: [~, ~, false, 1, 1], expect: 0.4}]

- fact: general_Csm_<direction>
  title: General spectrum at the <direction> period
  symbol: C_gen,<direction>
  unit: g
  formula: >-
    min(general_start + (Fa*Ss - general_start)*period_<direction>/(0.2 s*Fv*S1/(Fa*Ss)), Fa*Ss,
    Fv*S1*1 s/max(period_<direction>, 0.001 s))
  examples: [{given: [0.4, 1, 1, 0.05 s, 1, 0.5], expect: 0.7}, {given: [0.4, 1, 1, 2 s, 1, 0.5], expect: 0.25}]

- fact: Csm_<direction>
  title: Site-specific response coefficient, <direction>
  formula: max(interpolate(period_<direction>, spectrum_periods, spectrum_accelerations), 2/3*general_Csm_<direction>)
  examples: [{given: [1 s, [0 s, 2 s], [0.4, 0.2], 0.3], expect: 0.3}, {given: [1 s, [0 s, 2 s], [0.4, 0.2], 0.6], expect: 0.4}]

- fact: peak_acceleration
  title: Peak of the site-specific spectrum
  formula: max(max(spectrum_accelerations), SDS)
  examples: [{given: [[0.4, 0.9, 0.2], 0.8], expect: 0.9}]
