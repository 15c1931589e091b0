# Drafted by ufpor from the sheet. Once its questions are answered, keep it for the
# next project on this template. docs/mappings.md explains every key.

version: 2
name: inferred
drafted: confirmed
# Answer unit=m2: The sheet names no unit, and its areas were read as square metres. Square metres.
units: { area: m2, usualRoom: 24 }
tables:
  - holds: spaces
    fields:
      name: Room
      quantity: Qty
      unitArea: Area
    rows:
      # Answer dropped-status=leave-out: "Equipment store" was counted, although "Status" (column D) says "Deleted". Leave them out.
      - { when: { Status: { is: Deleted, optional: true } }, is: ignore }
settled:
  # Answer each-or-all=each: "Area" (column C) was taken for the area of one room, with "Qty" (column B) as their number. Of one room.
  - { about: each-or-all, for: [Area] }
