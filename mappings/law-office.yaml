# yaml-language-server: $schema=mapping.schema.json
version: 1
name: law-office
description: A sheet for each business unit, with three scenarios side by side. See samples/law-office.xlsx.
identify: Workplace programming report
units: { area: ft2 }
project:
  name: { beside: Project name }
scenarios:
  - { name: Existing, time: present }
  - { name: Move-in }
  - { name: Planning }

tables:
  - holds: spaces
    fields:
      name: Worksite
      department: { beside: Business unit }
      quantity: Seats
      unitArea: Standard (USF)
      totalArea: Area
    scenarios:
      Existing: { unitArea: Each }
    rows:
      - { when: { name: [Subtotal, Net area] }, is: total }
      # Circulation is 35% of the usable area, not 35% on top of the net.
      - { when: { name: Circulation }, is: share }
      - { when: { name: Usable area }, is: gross }
      - { when: { blank: [quantity, unitArea, totalArea] }, is: heading }
