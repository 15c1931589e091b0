version: 1
name: msba-space-summary
units: { area: ft2 }
scenarios:
  - { name: Existing, time: present, under: Existing Conditions }
  - { name: Proposed, under: Total }
  - { name: Guidelines, under: MSBA Guidelines* }
tables:
  - holds: spaces
    sheets: Elementary School Space Summary
    fields:
      name: Room type
      quantity: { header: "# of rms", blank: 0 }
      unitArea: Room NFA*
      totalArea: Area totals
    rows:
      - { when: { label: ["(List *", "Other (specify)", "*Enrollment"] }, is: ignore }
      - { when: { label: Total Building Net Floor Area* }, is: total }
      - { when: { label: Total Building Gross Floor Area* }, is: end }
      - { when: { blank: unitArea, filled: totalArea }, is: heading }
