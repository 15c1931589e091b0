# yaml-language-server: $schema=mapping.schema.json
version: 1
name: precinct
description: Dwellings by zone, building and storey, of types that are made of modules. See samples/precinct.xlsx.
identify: Precinct dwelling schedule
units: { area: m2 }
project:
  name: { beside: Precinct }

tables:
  - holds: types
    sheets: Types
    fields: { name: Type, unitArea: Area (m²), height: Height (mm), cost: Cost, items: Contains }
    rows:
      - { when: { blank: height }, is: heading }

  - holds: spaces
    sheets: Precinct
    fields:
      name: Dwelling type
      type: Dwelling type
      precinct: { beside: Precinct }
      zone: Zone
      department: Building
      building: Building
      storey: Storey
      quantity: Number
      totalArea: Area (m²)
    rows:
      - { when: { label: Total }, is: total }
      - { when: { label: Efficiency }, is: efficiency }
      - { when: { label: Gross floor area }, is: gross }
