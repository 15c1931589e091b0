# yaml-language-server: $schema=mapping.schema.json
version: 2
name: revit-room-counts
description: >-
  A room schedule exported from Revit with a count, in which a row may stand for several rooms. Its area is their sum
  only where Revit calculates totals, which the grand total then shows.
identify: [Room Schedule, Count]
lastRow: [Grand total*, '/\d ?(m²|m2|SF|ft²)$/']
severities: { areas-absent: error }
# Revit repeats a department in every row that has one.
settled: [{ about: group-blank, for: ["*"] }]

tables:
  - holds: spaces
    fields:
      name: { header: Name, extract: &known "/^(?:<varies>|Not Placed|(.*))$/", blank: Rooms }
      number: { header: Number, extract: *known }
      quantity: Count
      totalArea: { header: [Program Area, Programmed Area, Area] }
      storey: { header: Level, optional: true, extract: *known }
      department: { header: Department, optional: true, extract: *known }
      description: { header: Comments, optional: true }
    rows:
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
      - { when: { blank: [name, totalArea] }, is: heading }
      - { when: { blank: [number, totalArea] }, is: heading }
      - { when: { blank: name }, is: total }
      - { when: { blank: number }, is: total }
