version: 1
name: hospital-medical-gas-per-room
tables:
  - holds: spaces
    distinct: number
    otherColumns: ignore
    fields:
      number: Room Number
      name: Room Name
      storey: { header: Levels, extract: '/(\d+)/' }
    rows:
      - { when: { blank: number }, is: ignore }
  - holds: items
    otherColumns: ignore
    fields:
      space: Room Number
      id: Item Number
      name: Name
      quantity: Amount
      kind: { value: equipment }
