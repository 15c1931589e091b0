version: 1
name: paper-affinity
tables:
  - holds: spaces
    fields:
      name: Program Item
      unitArea: Target
      totalArea: Total Area
      factor: Area Factor
    rows:
      - { when: { filled: factor }, is: heading }
