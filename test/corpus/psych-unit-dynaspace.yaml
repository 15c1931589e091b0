version: 1
name: psych-unit-dynaspace
units: { area: ft2 }
tables:
  - holds: spaces
    fields:
      id: Space ID
      name: Space name
      department: Department
      quantity: Quantity
      unitArea: Area
      totalArea: Total area
      near: { header: Adjacent spaces, separator: . }
