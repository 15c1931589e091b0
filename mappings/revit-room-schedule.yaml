# yaml-language-server: $schema=mapping.schema.json
version: 2
name: revit-room-schedule
description: A room schedule exported from Revit, with every instance itemized. The unit comes from the cells.
identify: Room Schedule
severities: { areas-absent: error }
# Revit repeats a department in every row that has one.
settled: [{ about: group-blank, for: ["*"] }]

tables:
  - holds: spaces
    fields:
      name: Name
      number: { header: Number, extract: &known "/^(?:<varies>|Not Placed|(.*))$/" }
      # Area is what is drawn, so a requirement beside it comes first.
      unitArea: { header: [Program Area, Programmed Area, Area] }
      storey: { header: Level, optional: true, extract: *known }
      department: { header: Department, optional: true, extract: *known }
      description: { header: Comments, optional: true }
    rows:
      # Footers read "Level 1: 12" and "Grand total: 22", where the number counts rooms.
      - { when: { label: '/: \d+$/', blank: name }, is: total, fields: &count { quantity: { column: A, extract: '/: (\d+)$/' } } }
      - { when: { label: '/: \d+$/', blank: number }, is: total, fields: *count }
      - { when: { label: Grand total* }, is: total }
      - { when: { name: '/\b(sub)?totals?\b|^sum\b/', blank: number, filled: Area }, is: total }
      # A footer or a group's header has no text but its title, which is in the first column.
      - { when: { filled: [name, Area], blank: $A }, is: line }
      - { when: { filled: [name, storey, Area] }, is: line }
      - { when: { filled: [name, department, Area] }, is: line }
      - { when: { blank: name, filled: Area }, is: total }
      - { when: { blank: number, filled: Area }, is: total }
      - { when: { blank: [name, unitArea] }, is: heading }
      - { when: { blank: [number, unitArea] }, is: heading }
      - { when: { blank: name }, is: total }
      - { when: { blank: number }, is: total }
