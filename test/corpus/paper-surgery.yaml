version: 1
name: paper-surgery
units: { area: ft2 }
project:
  date: { beside: Revised }
tables:
  - holds: spaces
    fields:
      name: Room or Space
      department: { title: 2 }
      quantity: Qty.
      unitArea: Unit Area
      totalArea: Total
      description: Comments
    rows:
      - { when: { name: [Subtotal, Total Net Area] }, is: total }
      - { when: { name: "*Gross Factor" }, is: factor }
      - { when: { name: Departmental Gross Area }, is: gross }
      - { when: { name: Master Plan* }, is: ignore }
      - { when: { name: "*:" }, is: heading }
      - { when: { name: "- *" }, is: part, fields: { name: { header: Room or Space, extract: "- {}" } } }
