title: H-piles and metal shell piles as the members of a bent or an abutment
label: LRFD
uses: [force-based]
