- check: support_length
  scope: support
  cite: $seat
  basis: example
  title: The seat is long enough
  topic: support_length
  applies: {has_seat: true}
  require: seat_length >= support_length_required
  examples: [{given: [17.4 in, 17.4 in], limit: seat_length, expect: [fail, pass, pass]}]
