version: 1
name: ambulatory-centre-revit
tables:
  - holds: spaces
    fields:
      storey: Level
      number: Number
      name: Name
      unitArea: Area (SF)
      department: Room Category
      type: Room Type Description
    rows:
      - { when: { unitArea: [Not Placed, Redundant Room] }, is: ignore }
