title: Forces on the footings
uses: [combination]
