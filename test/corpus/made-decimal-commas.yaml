version: 1
name: made-decimal-commas
tables:
  - holds: spaces
    fields:
      name: Room
      unitArea: Area m²
