# yaml-language-server: $schema=mapping.schema.json
version: 1
name: hospital-departments
description: A summary by building and floor, and a sheet for each department. See samples/hospital.xlsx.
identify: Hospital space program
units: { area: ft2 }
project:
  name: { beside: Project name }
  number: { beside: Project number }
  date: { beside: Revised }

tables:
  - holds: spaces
    sheets: { except: Summary }
    fields:
      name: Room or Space
      department: { beside: Department }
      quantity: { header: [Qty, Quantity], blank: 1 }
      unitArea: Unit Area
      totalArea: Total
      description: Comments
    rows:
      - { when: { name: [Subtotal, Total Net Area] }, is: total }
      - { when: { name: "*Gross Factor" }, is: factor }
      - { when: { name: Departmental Gross Area }, is: gross }
      - { when: { name: "*:" }, is: heading, fields: { name: { header: Room or Space, extract: "{}:" } } }
      - { when: { name: "- *" }, is: part, fields: { name: { header: Room or Space, extract: "- {}" } } }

  # The summary adds nothing. It is checked against the sheets, and says where each department is.
  - holds: summary
    sheets: Summary
    optional: true
    fields:
      name: Department
      totalArea: Net
      grossArea: Gross
    rows:
      - { when: { name: Total }, is: total }
      - { when: { name: ["* Floor", "* Level"], blank: totalArea }, is: heading, sets: storey }
      - { when: { blank: totalArea }, is: heading, sets: building }
