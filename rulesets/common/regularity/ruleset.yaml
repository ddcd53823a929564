title: Regularity and the least analysis method
uses: [structure]
