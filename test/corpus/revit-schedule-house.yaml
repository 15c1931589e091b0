version: 1
name: revit-schedule-house
tables:
  - holds: spaces
    fields:
      name: Name
      number: Number
      unitArea: Area
