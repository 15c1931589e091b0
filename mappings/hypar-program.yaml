# yaml-language-server: $schema=mapping.schema.json
version: 1
name: hypar-program
description: The program table that Hypar's space planning functions read. Square metres are their default.
identify: [Suite Number, Room Ratio]
units: { area: m2 }

tables:
  - holds: spaces
    fields:
      name: Room Name
      department: [Suite Name, Department]
      quantity: Room Quantity
      unitArea: Area
      height: { header: Room Height, optional: true }
