version: 1
name: sand-castle-transposed
units: { area: m2 }
tables:
  - holds: spaces
    layout: columns
    fields:
      # The names have no label; turned on its side, row 1 is column A.
      name: { column: A }
      storey: { sheetName: true }
      width: "*(width)"
      length: "*(length)"
      height: "*(height)"
