version: 1
name: paper-corporate
units: { area: ft2 }
scenarios:
  - { name: Existing, time: present }
  - { name: Move-in }
  - { name: Planning }
tables:
  - holds: spaces
    fields:
      name: Worksite type
      department: { beside: Programming report }
      quantity: Seat count
      headCount: { header: Head count, optional: true }
      unitArea: { header: Area, under: Program }
      totalArea: Area
    scenarios:
      Existing: { quantity: Count, unitArea: Area, totalArea: Total area }
    rows:
      - { when: { label: Subtotal* }, is: total }
      - { when: { label: Internal circulation }, is: share }
      - { when: { label: Total }, is: gross }
      - { when: { label: Totals }, is: ignore }
      - { when: { blank: name }, is: heading }
