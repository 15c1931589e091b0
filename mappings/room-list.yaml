# yaml-language-server: $schema=mapping.schema.json
version: 2
name: room-list
description: >-
  The base for exports in which a program wrote one row for each room of a model. What a room is called, and what it
  lacks, is then no sign that the row is something else.
settled:
  - { about: recap, for: ["*"] }
  - { about: sum-of-neighbours, for: ["*"] }
  - { about: multiple-of-total, for: ["*"] }
  - { about: listed-twice, for: ["*"] }
  - { about: thereof, for: ["*"] }
  - { about: set-in, for: ["*"] }
  - { about: no-figures, for: ["*"] }
  - { about: group-blank, for: ["*"] }
  - { about: options, for: ["*"] }
  - { about: land, for: ["*"] }
  - { about: outdoors, for: ["*"] }
  - { about: count-in-name, for: ["*"] }
  - { about: storey-range, for: ["*"] }
