title: LRFD's modulus of concrete
uses: [bridge]
