version: 1
name: pw-inpatient-program
units: { area: ft2 }
tables:
  - holds: spaces
    fields:
      id: Program ID
      name: Program name
      department: Zone/ Department
      category: Program type
      quantity: Quantity
      unitArea: Area
      totalArea: Total area
      near: Adjacent programs
