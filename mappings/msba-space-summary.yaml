# yaml-language-server: $schema=mapping.schema.json
version: 1
name: msba-space-summary
description: The space summary of the Massachusetts School Building Authority, for any of its four kinds of school.
identify: [Proposed Space Summary*, MSBA Guidelines*]
units: { area: ft2 }
scenarios:
  - { name: Existing, time: present, under: Existing Conditions }
  - { name: To remain, under: Existing to Remain* }
  - { name: New }
  - { name: Guidelines, under: MSBA Guidelines* }
  - { name: Proposed, under: Total }

tables:
  - holds: spaces
    # The template has a sheet for each kind of school. They are alternatives, never to be added.
    sheets: { oneOf: "* Space Summary" }
    range: A:T
    fields:
      name: Room type
      quantity: { header: "# of rms", blank: 0 }
      unitArea: Room NFA*
      totalArea: Area totals
    rows:
      - { when: { label: ["(List *", "Other (specify)", "*Enrollment"], blank: [quantity, unitArea] }, is: ignore }
      - { when: { label: Total Building Net Floor Area* }, is: total }
      - { when: { label: Total Building Gross Floor Area*, filled: totalArea }, is: gross }
      - { when: { label: Grossing factor* }, is: factor }
      - { when: { label: Individual Room Net Floor Area* }, is: end }
      - { when: { blank: [unitArea], filled: totalArea, bold: true }, is: heading }
