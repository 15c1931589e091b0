version: 1
name: housing-relations-matrix
tables:
  - holds: spaces
    otherColumns: ignore
    fields:
      name: { column: A }
  - holds: adjacencies
    layout: matrix
