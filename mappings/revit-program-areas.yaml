# yaml-language-server: $schema=mapping.schema.json
version: 2
name: revit-program-areas
description: A Revit room schedule under any title that has Program Area beside Area, known by its grand total.
extends: revit-room-schedule
identify: Program Area
lastRow: '/^Grand total: \d+$/'
unless: [Room Schedule, Count]
