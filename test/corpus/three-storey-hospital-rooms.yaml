version: 1
name: three-storey-hospital-rooms
tables:
  - holds: spaces
    sheets: "* Floor"
    fields:
      name: Name of Room
      storey: { sheetName: true }
      unitArea: Base Area (m^2)
    rows:
      - { when: { name: "DOOR: *" }, is: ignore }
