import ExcelJS from 'exceljs';
import fc from 'fast-check';

/** Room, quantity, unit area, total area, department, number, cost, subtotal, total, circulation, factor, gross, then names. */
const LANGUAGES = [
  'Space|Qty|NSF each|Total NSF|Department|Room No.|Cost per SF|Subtotal|Total Net Area|Circulation|Grossing factor|Total GSF|Office|Total joint gym|Store|Lobby|Toilet|Clinic',
  'Room name|No. of rooms|Area per room (m²)|Total area (m²)|Zone|Ref|Rate £|Sub-total|TOTAL|Circulation allowance|Net to gross factor|Gross internal area|Classroom|Plant store|Net loft|Hall|Kitchen|Wing',
  'Raumbezeichnung|Anzahl|Einzelfläche m²|Gesamtfläche m²|Bereich|Raum-Nr.|Kosten €|Zwischensumme|Summe Nutzfläche|Verkehrsfläche|Faktor|Bruttogrundfläche|Büro|Lager|Teeküche|Labor|Archiv|Haus',
  'Local|Nombre|Surface unitaire (m²)|Surface totale (m²)|Pôle|N°|Coût|Sous-total|Total général|Circulations|Coefficient|Surface brute|Bureau|Réserve|Accueil|Vestiaire|Atelier|Pôle',
  'Ruimte|Aantal|Oppervlakte per stuk m2|Totaal m2|Afdeling|Nr|Prijs|Subtotaal|Totaal FNO|Verkeersruimte|Factor|BVO|Kantoor|Berging|Aula|Keuken|Lokaal|Deel',
  'Espacio|Cantidad|Superficie unitaria m²|Superficie total m²|Departamento|Código|Precio|Subtotal|Total útil|Circulaciones|Factor|Superficie construida|Despacho|Almacén|Aseo|Aula|Cocina|Bloque',
  'Ambiente|Quantidade|Área unitária (m²)|Área total (m²)|Setor|Código|Custo|Subtotal|Total geral|Circulação|Fator|Área bruta|Escritório|Depósito|Copa|Sanitário|Recepção|Bloco',
  'Locale|Quantità|Superficie unitaria mq|Superficie totale mq|Reparto|Codice|Prezzo|Subtotale|Totale|Connettivo|Fattore|Superficie lorda|Ufficio|Deposito|Bagno|Atrio|Cucina|Ala',
  'Rom|Antall|Areal pr rom m²|Sum areal m²|Avdeling|Romnr|Pris|Delsum|Sum nettoareal|Påslag|Faktor|Bruttoareal|Kontor|Lager|Møterom|Garderobe|Kjøkken|Fløy',
  'Наименование помещения|Кол-во|Площадь ед., м²|Общая площадь, м²|Отделение|№|Стоимость|Итого|Всего|Коридоры|Коэффициент|Всего брутто|Кабинет|Склад|Холл|Кухня|Архив|Корпус',
  '室名|室数|1室面積 (㎡)|合計面積 (㎡)|部門|番号|単価|小計|合計|共用部|係数|延床面積|事務室|倉庫|会議室|便所|書庫|部',
  '房间名称|数量|单间面积 (平方米)|总面积 (平方米)|部门|编号|造价|小计|合计|交通面积|系数|建筑面积|办公室|库房|会议室|厕所|档案室|区',
].map((words) => words.split('|'));

const line = fc.record({
  quantity: fc.constantFrom(1, 1, 1, 2, 3, 4, 6, 12),
  area: fc.integer({ min: 8, max: 240 }).map((half) => half / 2),
});

/** How a firm might lay out a program. */
export const template = fc.noBias(
  fc.record({
    words: fc.constantFrom(...LANGUAGES),
    departments: fc.array(fc.array(line, { minLength: 2, maxLength: 7 }), { minLength: 2, maxLength: 5 }),
    grouping: fc.constantFrom('headings', 'totals above', 'column', 'sparse column', 'sheets'),
    figures: fc.constantFrom('all', 'all', 'all', 'no unit area', 'no total', 'area only'),
    grossing: fc.constantFrom('none', 'markup', 'factor', 'each group'),
    isText: fc.boolean(),
    isStyled: fc.boolean(),
    hasFormulas: fc.boolean(),
    hasNumbers: fc.boolean(),
    hasCosts: fc.boolean(),
    hasTitle: fc.boolean(),
    hasGaps: fc.boolean(),
    namesSubtotals: fc.boolean(),
    areaFirst: fc.boolean(),
  }),
);

export type Template = typeof template extends fc.Arbitrary<infer T> ? T : never;

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** The file of a template, and its true totals. */
export async function render(plan: Template) {
  const { words, grouping, figures, grossing } = plan;
  const [
    room,
    quantity,
    each,
    total,
    department,
    number,
    cost,
    subtotal,
    grandTotal,
    circulation,
    factor,
    gross,
    ...names
  ] = words;
  const isImperial = words === LANGUAGES[0];
  const departments = plan.departments.map((lines) =>
    lines.map((one) => ({
      quantity: figures === 'area only' ? 1 : one.quantity,
      area: isImperial ? one.area * 10 : one.area,
    })),
  );
  const netOf = (lines: (typeof departments)[number]) => sum(lines.map((one) => one.quantity * one.area));
  const groupName = (index: number) => `${names.at(-1)} ${'ABCDE'[index]}`;
  const counts = figures === 'area only' ? [] : ['quantity'];
  const sizes = figures === 'no unit area' ? [] : ['each'];
  const keys = [
    ...(grouping.endsWith('column') ? ['department'] : []),
    ...(plan.hasNumbers ? ['number'] : []),
    'room',
    ...(plan.areaFirst ? [...sizes, ...counts] : [...counts, ...sizes]),
    ...(figures === 'all' || figures === 'no unit area' ? ['total'] : []),
    ...(plan.hasCosts ? ['cost'] : []),
  ];
  const sumKey = keys.includes('total') ? 'total' : 'each';
  const letter = String.fromCharCode(65 + keys.indexOf(sumKey));
  const book = new ExcelJS.Workbook();

  function newSheet(name: string) {
    const sheet = book.addWorksheet(name);
    const add = (cells: Record<string, ExcelJS.CellValue>, bold = false) => {
      const row = sheet.addRow(keys.map((key) => cells[key] ?? null));
      if (bold && plan.isStyled) row.font = { bold };
    };
    if (plan.hasTitle) sheet.addRows([['Northgate 2027'], ['Rev. C', '12.03.2026'], []]);
    add({ room, quantity, each, total, department, number, cost }, true);
    return { sheet, add };
  }

  const summary = grouping === 'sheets' ? book.addWorksheet('Overview') : undefined;
  let page = summary ? undefined : newSheet('Sheet1');
  function addGrossing(net: number, kind: string) {
    if (kind === 'markup') page.add({ room: `${circulation} 25%`, [sumKey]: net * 0.25 });
    else page.add({ room: factor, [sumKey]: 1.25 });
    page.add({ room: gross, [sumKey]: net * 1.25 }, true);
  }

  for (const [index, lines] of departments.entries()) {
    if (summary) page = newSheet(groupName(index));
    const { sheet, add } = page;
    const sumOf = (first: number) =>
      plan.hasFormulas && figures !== 'no total'
        ? { formula: `SUM(${letter}${first}:${letter}${first + lines.length - 1})`, result: netOf(lines) }
        : netOf(lines);
    if (grouping === 'headings') add({ room: groupName(index) }, true);
    if (grouping === 'totals above') add({ room: groupName(index), [sumKey]: sumOf(sheet.rowCount + 2) }, true);
    const first = sheet.rowCount + 1;
    for (const [at, one] of lines.entries()) {
      const isNamed = grouping === 'column' || at === 0;
      add({
        department: isNamed ? groupName(index) : null,
        number: 100 * (index + 1) + at + 1,
        room: `${names[(at + index) % 5]} ${index + 1}${at + 1}`,
        quantity: one.quantity,
        each: one.area,
        total: one.quantity * one.area,
        cost: 1500 + 37 * at,
      });
    }
    if (grouping !== 'totals above')
      add({ room: plan.namesSubtotals ? `${subtotal} ${groupName(index)}` : subtotal, [sumKey]: sumOf(first) }, true);
    if (grossing === 'each group' && grouping !== 'totals above') addGrossing(netOf(lines), 'factor');
    if (plan.hasGaps) sheet.addRow([]);
  }

  const netArea = sum(departments.map(netOf));
  if (summary) {
    summary.addRows([
      [department, total],
      ...departments.map((lines, index) => [groupName(index), netOf(lines)]),
      [grandTotal, netArea],
    ]);
  } else {
    page.add({ room: grandTotal, [sumKey]: netArea }, true);
    if (grossing === 'markup' || grossing === 'factor') addGrossing(netArea, grossing);
  }
  const bytes =
    plan.isText && !summary
      ? await book.csv.writeBuffer({ formatterOptions: { delimiter: ';' } })
      : await book.xlsx.writeBuffer();
  return {
    bytes: Buffer.from(bytes),
    totals: { netArea, rooms: sum(departments.flat().map((one) => one.quantity)), areaUnit: isImperial ? 'ft2' : 'm2' },
  };
}
