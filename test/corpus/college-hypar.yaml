version: 1
name: college-hypar
units: { area: m2 }
tables:
  - holds: spaces
    fields:
      name: Room Name
      department: [Suite Name, Department]
      quantity: Room Quantity
      unitArea: Area
      height: Room Height
