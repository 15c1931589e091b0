version: 1
name: hospital-soa-briefed-designed
units: { area: m2 }
tables:
  - holds: spaces
    headerRows: 2
    fields:
      id: Id
      name: NameShort
      unitArea: AreaBriefed
      department: [Department, SubDepartment]
