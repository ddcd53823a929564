- check: shell_piles_high_zones
  scope: support
  cite: Art. 5.13.4.6.3
  basis: unverified
  title: Further detailing of shell piles in Zones 3 and 4
  topic: confinement
  applies: {needs_analysis: true, member_kind: shell-pile, category: ["3", "4"]}
  manual: Only the rules for Zone 2 are encoded. Check the added steel and confinement of the higher zones.
