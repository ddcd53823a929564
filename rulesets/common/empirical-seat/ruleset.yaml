title: LRFD's empirical support length
uses: [structure]
