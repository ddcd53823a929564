title: The limit on the P-Delta moment
uses: [site, steel-piles]
