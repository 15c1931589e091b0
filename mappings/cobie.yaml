# yaml-language-server: $schema=mapping.schema.json
version: 2
name: cobie
description: A COBie 2.4 workbook. Its rooms are on the sheet Space, and its units on the sheet Facility.
extends: room-list
identify: [FloorName, AreaUnits, LinearUnits]
units: { from: { sheet: Facility, area: AreaUnits, length: LinearUnits } }
project:
  name: { sheet: Facility, below: Name, optional: true }
  description: { sheet: Facility, below: ProjectDescription, optional: true }
severities: { areas-absent: error }

tables:
  - holds: spaces
    sheets: Space
    empty: n/a
    fields:
      number: Name
      name: { header: Description, blank: { header: Name } }
      storey: FloorName
      category: { header: Category, optional: true }
      height: { header: UsableHeight, optional: true }
      unitArea: { header: NetArea, blank: { header: GrossArea, optional: true } }
    memberships:
      sheet: Zone
      name: Name
      members: SpaceNames
      departments:
        - { Category: "*Department*" }
        - { ExtSystem: ufpor, ExtObject: IfcZone }
    rows:
      - { when: { number: Total*, blank: [name, storey] }, is: total }
