version: 1
name: revit-schedule-grand-total
tables:
  - holds: spaces
    fields:
      storey: Level
      name: Name
      number: Number
      unitArea: Area
    rows:
      - { when: { label: Grand total* }, is: total, fields: { quantity: { header: Level, extract: "*: {}" } } }
