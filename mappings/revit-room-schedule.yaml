# yaml-language-server: $schema=mapping.schema.json
version: 1
name: revit-room-schedule
description: A room schedule exported from Revit, with every instance itemized. The unit comes from the cells.
identify: Room Schedule

tables:
  - holds: spaces
    fields:
      name: Name
      number: Number
      unitArea: Area
      storey: { header: Level, optional: true }
      department: { header: Department, optional: true }
      description: { header: Comments, optional: true }
    rows:
      # Footers read "Level 1: 12" and "Grand total: 22", where the number counts rooms.
      - { when: { label: '/: \d+$/', blank: name }, is: total, fields: &count { quantity: { column: A, extract: '/: (\d+)$/' } } }
      - { when: { label: '/: \d+$/', blank: number }, is: total, fields: *count }
      - { when: { label: Grand total* }, is: total }
      # A room always has a name and a number, so a row that lacks one is a footer or a group's header.
      - { when: { blank: name, filled: unitArea }, is: total }
      - { when: { blank: number, filled: unitArea }, is: total }
      - { when: { blank: [name, unitArea] }, is: heading }
      - { when: { blank: [number, unitArea] }, is: heading }
