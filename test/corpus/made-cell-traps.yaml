version: 1
name: made-cell-traps
tables:
  - holds: spaces
    fields:
      number: Room No
      name: Room
      quantity: Qty
      unitArea: Area (m²)
      totalArea: Total (m²)
    rows:
      - { when: { name: Total }, is: total }
