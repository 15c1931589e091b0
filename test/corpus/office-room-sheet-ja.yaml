version: 1
name: office-room-sheet-ja
units: { area: m2 }
tables:
  - holds: spaces
    headerRows: 4
    fields:
      storey: 階
      name: 室名
      category: 室用途
      unitArea: 室面積
