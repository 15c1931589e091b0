# yaml-language-server: $schema=mapping.schema.json
version: 1
name: trelligence-affinity
description: A program report from Trelligence Affinity. A row with an area factor is a department.
identify: [Program Item, Area Factor]

tables:
  - holds: spaces
    fields:
      name: Program Item
      unitArea: Target
      totalArea: Total Area
      factor: Area Factor
    rows:
      # A department's total includes its factor, and its target does not.
      - { when: { filled: factor }, is: heading, fields: { totalArea: Target, grossArea: Total Area } }
