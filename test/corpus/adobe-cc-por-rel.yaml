version: 1
name: adobe-cc-por-rel
units: { area: m2 }
tables:
  - holds: spaces
    sheets: PoR
    fields:
      name: Space
      unitArea: Area Required
      headCount: No. of people
      height: Minimum Clear Height (m)
    rows:
      - { when: { name: Net Area* }, is: total, fields: { unitArea: { header: Space, extract: "*= {}" } } }
      - { when: { name: "*circulation*" }, is: ignore }
      - { when: { name: Gross Area* }, is: ignore }
      - { when: { blank: [unitArea, height] }, is: heading }
      - { when: { blank: unitArea }, is: heading, level: 2 }
