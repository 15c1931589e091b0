version: 1
name: made-repeated-pod
tables:
  - holds: spaces
    fields:
      name: Room
      quantity: Qty
      unitArea: NSF/Unit
      totalArea: Total NSF
    rows:
      - { when: { name: [Subtotal*, Total NSF] }, is: total }
      - { when: { name: Number of * }, is: repeat }
      - { when: { name: Grossing factor }, is: factor }
      - { when: { name: Total DGSF }, is: gross }
      - { when: { blank: [quantity, unitArea, totalArea] }, is: heading }
