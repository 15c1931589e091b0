# yaml-language-server: $schema=mapping.schema.json
version: 2
name: ifc-attributes
description: A list of spaces under the names of IFC's attributes, as IfcCSV writes it. Name is the room's number.
extends: room-list
identify: LongName
unless: [Qty, Quantity]
severities: { areas-absent: error }

tables:
  - holds: spaces
    empty: ["-", n/a, "$"]
    fields:
      id: { header: GlobalId, optional: true }
      number: Name
      name: { header: LongName, blank: { header: Name } }
      description: { header: Description, optional: true }
      storey: { header: [Storey.Name, Storey, BuildingStorey, IfcBuildingStorey, Level, Floor], optional: true }
      department: { header: [Department, "*.Department"], optional: true }
      unitArea: { header: &areas ["*NetPlannedArea*", "*NetFloorArea*", NetArea*, Area, Area (*), "Area [*]", "*GrossFloorArea*"] }
    rows:
      - { when: { unitArea: "Sum:*" }, is: total, fields: { unitArea: { header: *areas, extract: "Sum: {}" } } }
      - { when: { unitArea: "/^(Average|Min|Max):/" }, is: ignore }
      - { when: { number: Total*, blank: name }, is: total }
      - { when: { blank: [number, name], filled: unitArea }, is: total }
      # Storeys and buildings have a long name and an area too.
      - { when: { "/^(Ifc ?)?(Class|Entity)$/": { is: IfcSpace, optional: true } }, is: line }
      - { when: { "/^(Ifc ?)?(Class|Entity)$/": { is: Ifc*, optional: true } }, is: ignore }
