# yaml-language-server: $schema=mapping.schema.json
version: 2
name: cobie-spaces
description: COBie's sheet Space on its own. Without the sheet Facility, the unit must be in the header or the cells.
extends: room-list
identify: FloorName

tables:
  - holds: spaces
    empty: n/a
    fields:
      number: Name
      name: { header: Description, blank: { header: Name } }
      storey: FloorName
      category: Category
      unitArea: { header: NetArea*, blank: { header: GrossArea*, optional: true } }
    rows:
      - { when: { number: Total*, blank: [name, storey] }, is: total }
