version: 1
name: ennead-program-template
units: { area: ft2 }
tables:
  - holds: spaces
    fields:
      name: { column: B, blank: { column: A } }
      department: { column: A }
      unitArea: Area
      quantity: { header: Count if not 1, blank: 1 }
    rows:
      - { when: { label: Category * }, is: ignore }
