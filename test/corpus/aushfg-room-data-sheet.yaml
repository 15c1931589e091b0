version: 1
name: aushfg-room-data-sheet
units: { area: m2 }
tables:
  - holds: spaces
    sheets: RDS
    fields:
      number: "*Room Number"
      name: Room name
      unitArea: Prog Area
      description: Description*
  - holds: items
    sheets: Items in room
    fields:
      space: "*Room Code"
      id: Item Number
      name: Name
      category: Item list
      quantity: Gross quantity
      strength: { header: Comment, values: { optional*: optional, "*": required } }
