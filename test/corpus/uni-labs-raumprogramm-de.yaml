version: 1
name: uni-labs-raumprogramm-de
tables:
  - holds: spaces
    fields:
      id: NC Code (7-stellig)
      name: Raum-bezeichnung
      category: Raumtyp
      quantity: Anzahl Räume*
      unitArea: Mindest-fläche m²
