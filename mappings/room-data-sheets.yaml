# yaml-language-server: $schema=mapping.schema.json
version: 1
name: room-data-sheets
description: A form for each room, with lists of furniture and equipment. See samples/art-school-rooms.xlsx.
identify: [Room data sheet, Occupants per room]
units: { area: ft2 }
project:
  name: { beside: Project }

tables:
  - holds: spaces
    layout: forms
    fields:
      name: Space name
      department: Studio
      quantity: Quantity
      unitArea: Area (sf)
      headCount: { multiply: [Occupants per room, Quantity] }
      near: { header: Next to, optional: true }
      items: [{ header: Furniture, optional: true }, { header: Equipment, optional: true }]
      needs: { header: Requirements, optional: true }
