- defaults: {scope: bridge, basis: unverified, applies: {needs_analysis: true}}

- check: geotechnical_hazards
  cite: $geotechnical
  title: Liquefaction, slope stability and settlement
  topic: foundation
  manual: Not encoded. Review the geotechnical report.

- check: abutment_walls
  cite: $abutments
  title: Seismic earth pressure on abutments and wingwalls
  topic: foundation
  manual: Not encoded. Check the walls and their stability.

- check: load_path
  cite: $load-path
  title: Deck, diaphragms, bearings and cap beams carry the seismic force
  topic: connection
  manual: Not encoded. Follow the load path on the plans, bar development included.

- check: abutment_piles
  scope: support
  cite: $abutments
  title: Strength of the abutment's piles
  topic: foundation
  applies: {needs_analysis: true, member_kind: undetailed}
  manual: The file gives this abutment as a spring alone, so its piles are NOT checked. Give piles.fy, piles.spacing and cap to check them.
  show: [shear_<direction>]
