version: 1
name: va-room-criteria
tables:
  - holds: spaces
    fields:
      id: Room Code
      name: Room Name
      unitArea: Net Square Footage
    requires:
      exactly:
        floorCovering: Floor Material
        wallCovering: Wall Finish
        ceilingCovering: Ceiling Material
