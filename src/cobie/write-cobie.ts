import type { Model } from '../program/model.ts';
import { FittedText } from '../sheets/fitted-text.ts';
import type { OutputValue } from '../sheets/row-writer.ts';
import { type Destination, type OutputSheet, writeTables } from '../sheets/write-workbook.ts';
import { keysOf } from '../support/collections.ts';
import {
  type CobieRow,
  componentRows,
  contactRows,
  facilityRows,
  floorRows,
  type Handover,
  spaceRows,
  typeRows,
  zoneRows,
} from './facility-rows.ts';
import { LONGEST_TEXT, namesOf } from './names.ts';
import { choicesFor, pickLists } from './pick-lists.ts';
import { attributeRows, documentRows, issueRows } from './requirement-rows.ts';
import { COLOURS, LEGEND, SHEETS, type SheetName, WIDE_COLUMN } from './standard.ts';

/** What a program knows. The other sheets belong to later stages and stay empty. */
const FILLED: Partial<Record<SheetName, (handover: Handover) => Iterable<CobieRow>>> = {
  Contact: contactRows,
  Facility: facilityRows,
  Floor: floorRows,
  Space: spaceRows,
  Zone: zoneRows,
  Type: typeRows,
  Component: componentRows,
  Document: documentRows,
  Attribute: attributeRows,
  Issue: issueRows,
};

/** The domain `.invalid` is reserved, so the placeholder can never reach anyone. */
export function emailOf({ program }: Model, fitted: FittedText): string {
  const email = /[^@\s,<]+@[^@\s.,]+(\.[^@\s.,>]+)+/.exec(
    program.contact.email?.value.slice(0, LONGEST_TEXT) ?? '',
  )?.[0];
  return fitted.required(email, 'unknown@example.invalid', "the contact's e-mail address", 'contact.email');
}

export function writeCobie(model: Model, destination: Destination): Promise<Buffer> {
  const { findings } = destination;
  const fitted = new FittedText(destination.file, findings);
  const handover = { model, fitted, findings, names: namesOf(model, fitted), email: emailOf(model, fitted) };
  const created: CobieRow = { CreatedBy: handover.email, CreatedOn: model.program.source.modified.slice(0, 19) };

  const tables = keysOf(SHEETS).map((name): OutputSheet => {
    const columns = SHEETS[name].split(' ').map((column) => {
      const mark = keysOf(COLOURS).find((each) => column.startsWith(each)) ?? '';
      const title = column.slice(mark.length);
      return {
        title,
        fill: COLOURS[mark],
        choices: choicesFor(name, title),
        width: /Name|Description|Identifier|Created|Category|Email|Mitigation/.test(title) ? WIDE_COLUMN : undefined,
      };
    });
    const cut = (value: OutputValue): OutputValue =>
      typeof value === 'string' ? fitted.cut(value, LONGEST_TEXT) : value;
    const places = new Map(columns.map(({ title }, at) => [title, at]));
    const unfilled = columns.map(({ title }) => created[title] ?? 'n/a');
    function* rows(): Iterable<OutputValue[]> {
      for (const row of FILLED[name]?.(handover) ?? []) {
        const values: OutputValue[] = unfilled.slice();
        for (const title in row) {
          const at = places.get(title);
          if (at !== undefined && row[title] !== undefined) values[at] = cut(row[title]);
        }
        yield values;
      }
    }
    return { name, columns, rows: rows(), tab: FILLED[name] && COLOURS['!'] };
  });
  return writeTables([instruction(model), ...tables, pickLists()], destination);
}

function instruction({ program }: Model): OutputSheet {
  const rows = [
    ['Version', 2],
    ['Release', 4],
    ['Status', 'IFC2x3'],
    ['Region', 'en-US'],
    [
      'Purpose',
      `The program of requirements in ${program.source.file}, scenario "${program.scenario}". Areas are programmed, not measured.`,
    ],
    [
      'Classification',
      program.project.classificationSystem?.value ??
        "None is named. Space categories are the program's own codes or room types.",
    ],
    ['Sources', "Each attribute's description is the cell that it was read from."],
    ...keysOf(LEGEND).map((mark, index) => [`${['Yellow', 'Orange', 'Purple', 'Green'][index]} columns`, LEGEND[mark]]),
  ];
  return {
    name: 'Instruction',
    columns: [
      { title: 'Title', width: 18 },
      { title: 'COBie2', width: 110, format: '@' },
    ],
    rows,
  };
}
