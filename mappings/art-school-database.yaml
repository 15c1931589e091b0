# yaml-language-server: $schema=mapping.schema.json
version: 1
name: art-school-database
description: An Access database with a table for each class of UFPOR, joined by ids. See samples/art-school.xml.
identify: [EnvironmentID, AreaSF]
units: { area: ft2 }
project:
  name: { below: ProjectName }

tables:
  - holds: spaces
    sheets: Environments
    fields:
      id: ID
      name: Name
      department: Studio
      quantity: Quantity
      unitArea: AreaSF
      headCount: { multiply: [Occupants, Quantity] }

  - holds: people
    sheets: People
    fields: { id: ID, name: Name, role: Role, headCount: HeadCount, parent: ParentID }

  - holds: needs
    sheets: Needs
    fields:
      id: ID
      name: Title
      category: Level
      parent: ParentID
      askedBy: PeopleID
      space: EnvironmentID
      property: Property
      minimum: Minimum

  - holds: activities
    sheets: Activities
    fields: { id: ID, name: Name, parent: ParentID, people: PeopleIDs, needs: NeedIDs, spaces: EnvironmentIDs }

  - holds: items
    sheets: Items
    fields: { space: EnvironmentID, name: Name, kind: Kind, quantity: Count }

  - holds: adjacencies
    sheets: Adjacencies
    fields: { from: FromID, to: ToID, strength: Strength }

  - holds: assessments
    sheets: Assessments
    fields: { need: NeedID, scale: Scale, criterion: Criterion, assessor: Assessor }
