# yaml-language-server: $schema=mapping.schema.json
version: 2
name: archicad-zone-list
description: A schedule of zones exported from Archicad. The unit comes from the header or the cells.
identify: Zone Name
# With such columns a zone is a group of rooms, or the measured area is not all that there is to read.
unless: [Room, Room Name, Space, Space Name, Name, Department, Qty, Quantity, Count, Program* Area*, Required Area*, Target Area*]

tables:
  - holds: spaces
    fields:
      name: Zone Name
      number: { header: [Zone Number, Zone No, No], optional: true }
      # Every zone has a category and a story, which a schedule may show only once for a run of rows.
      department: { header: Zone Category, optional: true, fill: down }
      storey: { header: [Home Story Name, Home Story, Story], optional: true, fill: down }
      unitArea: { header: [Measured Area*, Calculated Area*] }
    rows:
      - { when: { blank: name, filled: unitArea }, is: total }
      - { when: { label: [Total, "Total *", Sum], blank: number }, is: total }
      - { when: { blank: [name, unitArea] }, is: heading }
      - { when: { blank: [number, unitArea] }, is: heading }
