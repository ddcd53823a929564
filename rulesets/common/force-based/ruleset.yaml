title: Moments reduced by R, and the strength of members under them
uses: [combination, concrete]
report: [R_<direction>, design_moment, overstrength_moment]
