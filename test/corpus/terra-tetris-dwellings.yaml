version: 1
name: terra-tetris-dwellings
units: { area: m2 }
tables:
  - holds: spaces
    fields:
      name: Space
      department: { title: 1 }
      unitArea: Sq m
    rows:
      - { when: { name: Family = * }, is: end }
