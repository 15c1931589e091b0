# yaml-language-server: $schema=mapping.schema.json
version: 2
name: ufpor-rooms
description: The rooms.xlsx that ufpor writes. Its other sheets repeat the sheet Rooms.
extends: room-list
identify: [Program Area, Room Comments, Unit, Source]
units: { from: { sheet: Rooms, area: Unit } }

tables:
  - holds: spaces
    sheets: Rooms
    fields:
      number: Room Number
      name: Room Name
      department: Department
      storey: Level
      description: Room Comments
      unitArea: Program Area
