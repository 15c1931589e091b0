version: 1
name: medical-centre-matrix
units: { area: m2 }
tables:
  - holds: spaces
    otherColumns: ignore
    fields:
      name: { column: A }
      unitArea: Areas
  - holds: adjacencies
    layout: matrix
