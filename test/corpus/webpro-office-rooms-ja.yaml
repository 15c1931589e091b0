version: 1
name: webpro-office-rooms-ja
units: { area: m2 }
tables:
  - holds: spaces
    sheets: 1) 室仕様
    headerRows: 4
    fields:
      storey: 階
      name: 室名
      unitArea: 室面積
      height: 天井高
    rows:
      - { when: { name: "*合計" }, is: ignore }
