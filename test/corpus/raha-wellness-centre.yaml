version: 1
name: raha-wellness-centre
units: { area: m2 }
tables:
  - holds: spaces
    sheets: List of spaces
    fields:
      name: { header: Functions, blank: { header: Space } }
      department: { header: Space, fill: down }
      quantity: Quantity
      unitArea: Net Area (sq.m)
      totalArea: Total Area (sq.m)
    rows:
      - { when: { filled: department, blank: [name, quantity] }, is: heading }
      - { when: { filled: totalArea, blank: [name, quantity] }, is: total }
