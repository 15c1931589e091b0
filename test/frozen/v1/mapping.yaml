version: 1
name: clinic
identify: Job no.
units: { area: m2 }
project:
  name: { beside: Project }
  number: { beside: Job no. }
  client: { beside: Client }
contact: { email: brief@example.org, company: Harbour Health Trust }
scenarios:
  - { name: Today, time: present }
  - { name: 2030 }
severities: { row-hidden: error }
tables:
  - holds: spaces
    fields:
      number: No.
      name: Room
      type: Type
      storey: { header: Floor, fill: down }
      quantity: Qty
      totalArea: Total
      near: Next to
    requires:
      minimum: { illuminance: Min. lux }
    rows:
      - { when: { name: [Subtotal, Net area] }, is: total }
      - { when: { name: [Circulation*, Plant*] }, is: markup }
      - { when: { name: Gross area }, is: gross }
      - { when: { label: Standards }, is: end }
      - { when: { blank: [number, totalArea] }, is: heading }
  - holds: types
    after: Standards
    fields: { id: Code, name: Standard, unitArea: Each, height: Height*, items: Furniture }
    rows: [{ when: { label: People }, is: end }]
  - holds: people
    after: People
    fields: { name: Group, role: Role, headCount: Heads, spaces: Uses }
    rows: [{ when: { label: Activities }, is: end }]
  - holds: activities
    after: Activities
    fields: { name: Activity, people: By, spaces: In }
    rows: [{ when: { label: Needs }, is: end }]
  - holds: needs
    after: Needs
    fields: { name: Need, parent: Part of, space: Of, strength: Strength, askedBy: Asked by, document: Document }
    rows: [{ when: { label: Assessments }, is: end }]
  - holds: assessments
    after: Assessments
    fields: { need: Judged, scale: Scale, assessor: Assessor, verdict: Verdict }
