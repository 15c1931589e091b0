version: 2
name: school
identify: Job no.
lastRow: End of schedule
unless: Superseded
file: school.xlsx
units: { from: { sheet: Facility, area: AreaUnits, length: LinearUnits } }
project:
  name: { sheet: Facility, below: Name }
  number: { sheet: Rooms, beside: Job no. }
scenarios:
  - { name: Today, time: present }
  - { name: 2030 }
tables:
  - holds: spaces
    sheets: { only: Rooms*, except: Rooms old }
    empty: n/a
    fields:
      number: No.
      name: Room
      storey: Floor
      height: Height
      near: Next to
      quantity: Qty
      unitArea: Area
    requires:
      minimum: { illuminance: Min. lux }
    memberships: { sheet: Zones, name: Zone, members: Members, departments: [{ Category: Department }] }
    rows:
      # Answer dropped-status=leave-out: "Archive" was counted, although "Status" (column G) says "Deleted". Leave them out.
      - { when: { Status: { is: Deleted, optional: true } }, is: ignore }
      - { when: { label: End of schedule }, is: end }
      - { when: { blank: [quantity, unitArea] }, is: heading }
  - holds: spaces
    sheets: Annex
    split: "|"
    headingsAbove: 1
    fields: { name: Room, quantity: Qty, unitArea: Area }
    rows: [{ when: { blank: [quantity, unitArea] }, is: heading }]
