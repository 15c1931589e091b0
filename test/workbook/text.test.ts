import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readWorkbook } from '../../src/workbook/read-workbook.ts';
import type { TextOptions } from '../../src/workbook/workbook.ts';
import { convertBytes, flags, mapping, yamlOf } from '../support/convert.ts';
import { ROOM_NAMES } from './room-names.ts';

async function open(text: string | Buffer, options: TextOptions = {}) {
  const workbook = await readWorkbook(Buffer.from(text), 'rooms.csv', options);
  const cells = Array.from(workbook.sheets[0].rows, (row = []) => Array.from(row, (cell) => cell?.value ?? ''));
  return { ...workbook, cells, rows: cells.map((row) => row.join('|')) };
}

describe('quotation marks', () => {
  test.each([
    [
      'dittos in the last column',
      'A\tB\tC\nLab\t1\tTile\nHall\t2\t"\nBar\t3\t"\n',
      ['Lab|1|Tile', 'Hall|2|Tile', 'Bar|3|Tile'],
    ],
    ['one ditto', 'A,B,C\nLab,Tile,1\nHall,",2\nBar,Wood,3', ['Lab|Tile|1', 'Hall|Tile|2', 'Bar|Wood|3']],
    ['dittos in the first column', 'A;B\nLab;1,5\n";2,5\n";3,5', ['Lab|1,5', 'Lab|2,5', 'Lab|3,5']],
    ['dittos side by side', 'A,B,C,D\nLab,x,y,1\nHall,",",2', ['Lab|x|y|1', 'Hall|x|y|2']],
    ['dittos for figures', 'A,B\nLab,1\nHall,"\nBar,"', ['Lab|1', 'Hall|1', 'Bar|1']],
    ['a ditto above an inch mark', 'A,B,C\nBar,3,x\nLab,1,"\nHall,2,6"', ['Bar|3|x', 'Lab|1|x', 'Hall|2|6"']],
    [
      'a ditto beside a quoted cell',
      'A,B,C\nBar,x,3\n"Lab, wet",",1\n"Hall",",2',
      ['Bar|x|3', 'Lab, wet|x|1', 'Hall|x|2'],
    ],
    ['backslashes', 'A,B\n"Studio \\"N\\"",4\n"Pipe 6\\", bent",5', ['Studio "N"|4', 'Pipe 6", bent|5']],
    ['a backslash that escapes nothing', 'A,B\n"C:\\plans\\",4', ['C:\\plans\\|4']],
    ['blanks around quotes', 'A, B, C\n1, "Lab, wet" , "a\nb"', ['1|Lab, wet|a\nb']],
    [
      'undoubled inch marks',
      '"A","B"\n"9\'-6"","1"\n"2","8\'-0""\n"Door 36", wide","3"',
      ['9\'-6"|1', '2|8\'-0"', 'Door 36", wide|3'],
    ],
    ['inch marks without quotes', 'A,B\n9\'-6",1\n8\'-0",2', ['9\'-6"|1', '8\'-0"|2']],
    ['a name that starts with a quotation', 'A,B\n"Blue" room,1\n"Red" room,2', ['"Blue" room|1', '"Red" room|2']],
    [
      'notes of several lines',
      'A,B,C\nLab,1,"\nsink, tap\n"\n"Hall\nwest",2,"3,4\n5,6"',
      ['Lab|1|\nsink, tap\n', 'Hall\nwest|2|3,4\n5,6'],
    ],
  ])('%s', async (_, text, expected) => {
    const { rows, remarks } = await open(text);
    expect([rows.slice(1), remarks]).toEqual([expected, []]);
  });

  test('rows between a stray mark and an inch mark draw a finding', async () => {
    const { report } = await convertBytes('Room,Area m2\nBar,4\n"Lab,12\nHall,30\nDuct 6",5', { only: [] });
    expect([report.status, flags(report)]).toEqual(['needs-review', expect.arrayContaining(['A3 rows-in-quote'])]);
  });

  test('well-formed text reads as it was written', async () => {
    const cell = fc
      .string({ unit: fc.constantFrom(...'ab ,"\\\n'), maxLength: 6 })
      .chain((text) => fc.constantFrom(`x${text}`, `${text}x`));
    const table = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 5 });
    const written = (text: string) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const property = fc.asyncProperty(table, async (rows) => {
      const text = ['A,B,C', ...rows.map((row) => row.map(written).join())].join('\r\n');
      expect((await open(text, { delimiter: ',' })).cells.slice(1)).toEqual(rows);
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('code pages', () => {
  const listOf = (names: string[]) => `Room;Area m2\n${names.map((name) => `${name};12\n`).join('')}`;

  test.each(ROOM_NAMES)('%s is recognised in %s', async (_, encodings, list) => {
    const names = list.split(',');
    for (const encoding of encodings.split(' ')) {
      const { cells, possibleEncodings } = await open(iconv.encode(listOf(names), encoding));
      expect([cells.slice(1).map(([name]) => name), possibleEncodings]).toEqual([names, undefined]);
    }
  });

  test.each(
    `m²|m³|kWh/m²a|20 °C|N° 4|Nº 4|1ª planta|£|€/m²|½ bath|Ø 20|3×4|±5|µm|• Lab|“Hub”|„Aula“|« Hall »|Men’s WC|Nurses’ base|
    Lab – wet|north–south|input–output|store—dry|Lab\u00a0A|1\u00a0250|etc…|Façade|CAFÉ|BÜRO|GRÖßE|Größe|Maß|ÉTAGE|2ème|1ère|à|
    Île|Œuvre|Noël|São João|Señor Müller’s café|Zoë|Åsa|Ö|Æ|Därr|Ääni|Sala dell’acqua|Instal·lacions|Corian®|Teams™|§ 4|Crème brûlée|
    Træ|première deuxième troisième quatrième cinquième sixième septième|Entrepôt|Hôtel|Goûter|Sala d´espera|Salão|Pátio|Irmã|ÁREA ÚTIL|Nº|Protégé|Après-ski|Où|Déjà|Piñata|Ålesund|Øst|Fläche ü. NN`
      .split('|')
      .map((name) => name.replace(/^\n +/, '')),
  )('"%s" alone is Western, without a question', async (name) => {
    const { cells, possibleEncodings } = await open(iconv.encode(listOf([name]), 'windows-1252'));
    expect([cells[1][0], possibleEncodings]).toEqual([name, undefined]);
  });

  test.each([
    ['Büro', 'Café', 'windows-1252'],
    ['Кабинет;1\nКухня', 'Переговорная', 'windows-1251'],
    ['会议室;1\n办公室', 'Dépôt', 'windows-1252'],
  ])('UTF-8 with "%s" takes a pasted line "%s"', async (own, pasted, encoding) => {
    for (const mark of ['', '\ufeff']) {
      const { rows } = await open(
        Buffer.concat([Buffer.from(`${mark}${own};1\n`), iconv.encode(`${pasted};2`, encoding)]),
      );
      expect(rows.join('\n')).toBe(`${own}|1\n${pasted}|2`.replace(';', '|'));
    }
  });

  test("plain UTF-8 beats a mapping's code page", async () => {
    expect((await open('Büro;1', { encoding: 'windows-1250' })).rows).toEqual(['Büro|1']);
  });

  test('an answer rewrites the headers of the mapping, and nothing else', async () => {
    const bytes = iconv.encode('Salė;Area\nSalė 1;12\nHolas;9', 'windows-1257');
    const header = (await open(bytes)).cells[0][0];
    const given = mapping(
      `project: { name: Zürich }\ntables: [{ holds: spaces, fields: { name: ${header}, unitArea: Area } }]`,
    );
    const [{ choices }] = (await convertBytes(bytes, { mapping: given, only: [] })).report.questions;
    expect(choices.length).toBeGreaterThan(1);
    for (const { id, text } of choices) {
      const name = iconv.decode(iconv.encode('Salė 1', 'windows-1257'), id);
      const answered = await convertBytes(bytes, { mapping: given, only: ['mapping.yaml'], answers: { encoding: id } });
      expect(text).toContain(name);
      expect([answered.program?.environments[0].name.value, answered.report.questions]).toEqual([name, []]);
      expect(yamlOf(answered).text).toContain('Zürich');
    }
  });
});

describe('fixed columns', () => {
  test.each([
    [
      'padded to the right',
      'Room          Qty  Area (m2)\nMeeting room  1    30,5\nLab, wet           8\n',
      ['Room|Qty|Area (m2)', 'Meeting room|1|30,5', 'Lab, wet||8'],
    ],
    [
      'under a title and a rule',
      'Rooms of the new clinic\nRoom        Area\n--------  ------\nLab 1       12.5\nLab 2     1204.5',
      ['Rooms of the new clinic', 'Room|Area', 'Lab 1|12.5', 'Lab 2|1204.5'],
    ],
    ['one blank apart', 'Room      Area\nReception 12\nLab       8', ['Room|Area', 'Reception|12', 'Lab|8']],
    ['lined up, but delimited', 'Lab  A ,1\nHall B  x,2\nBar  C ,3', ['Lab  A |1', 'Hall B  x|2', 'Bar  C |3']],
    [
      'in boxes',
      '\n---------------\n| Room  | Area |\n---------------\n| "A|B  |   12 |\n---------------\n| Wet   |    8 |\n| lab   |      |\n---------------',
      ['', 'Room|Area', '"A|B|12', 'Wet lab|8'],
    ],
    [
      'in one box',
      '+-----+---+\n| A   | B |\n+-----+---+\n| Lab | 1 |\n| Bar | 2 |\n+-----+---+',
      ['A|B', 'Lab|1', 'Bar|2'],
    ],
  ])('%s', async (_, text, expected) => {
    expect((await open(text)).rows).toEqual(expected);
  });
});
