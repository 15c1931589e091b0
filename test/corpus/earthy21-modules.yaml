version: 1
name: earthy21-modules
units: { area: m2 }
tables:
  - holds: spaces
    sheets: Modules
    range: G:N
    fields:
      name: Function
      department: { header: Category, fill: down }
      unitArea: Module size in m2
      quantity: Amount of modules
