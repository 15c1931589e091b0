version: 1
name: room-schedule
units: { area: m2 }
project: { name: Client brief }
tables:
  - holds: spaces
    fields:
      number: { header: No, optional: true }
      building: { header: Building, optional: true }
      storey: { header: Level, optional: true }
      department: { header: Dept, optional: true }
      name: Room
      type: { header: Type, optional: true }
      quantity: Qty
      unitArea: Area
      height: { header: Height, optional: true }
      near: { header: Near, optional: true }
      apart: { header: Apart, optional: true }
      items: { header: Items, optional: true }
    requires:
      minimum: { illuminance: { header: Lux, optional: true } }
      exactly: { floorCovering: { header: Covering, optional: true } }
