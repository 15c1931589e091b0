# yaml-language-server: $schema=mapping.schema.json
version: 2
name: scie
description: A SCie workbook. The area is the interior plannable area, whose unit stands beside it.
extends: room-list
identify: [Space Function, Interior Plannable Area]
units: { from: { sheet: Space, area: Interior Plannable Area Unit*, length: Space Usable Height Unit* } }
project:
  name: { sheet: Facility, below: Facility Name, optional: true }
  description: { sheet: Facility, below: Facility Description, optional: true }
severities: { areas-absent: error }

tables:
  - holds: spaces
    sheets: Space
    otherColumns: ignore
    fields:
      number: Space Number
      name: { header: Space Name, blank: { header: Space Number } }
      description: { header: Space Description, optional: true }
      category: Space Function
      # A floor is picked as "1", or as "1,its name".
      storey: { header: Floor ID, extract: "/^[^,]+/", lookup: { sheet: Floor, key: Floor ID, take: Floor Name } }
      height: { header: Space Usable Height, optional: true }
      unitArea: Interior Plannable Area
