version: 1
name: revit-sdk-room-schedule
units: { area: ft2 }
tables:
  - holds: spaces
    fields:
      id: ID
      number: Room Number
      name: Room Name
      unitArea: Room Area
      category: Room Category
