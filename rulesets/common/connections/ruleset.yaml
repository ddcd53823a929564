title: Seats and the connection of the deck to its supports
uses: [combination]
report: [support_length_required]
