import { UNASSIGNED } from '../program/locations.ts';
import type { Model } from '../program/model.ts';
import { placeOf } from '../program/sourced.ts';
import { FittedText } from '../sheets/fitted-text.ts';
import type { OutputValue } from '../sheets/row-writer.ts';
import { type Destination, type OutputSheet, writeTables } from '../sheets/write-workbook.ts';
import { sumBy } from '../support/collections.ts';
import { tidy } from '../support/units.ts';
import { type CobieRow, NOT_STATED, UNIT_NAMES } from './facility-rows.ts';
import { grossFactors } from './gross-factors.ts';
import { floorsOf } from './names.ts';
import { WIDE_COLUMN } from './standard.ts';
import { emailOf } from './write-cobie.ts';

// SCie (East and Nisbet, 2009).

/** The characters that a cell holds. A column of long text is marked with + below. */
const LONGEST = { text: 50, longText: 255 };

const AREAS =
  'Exterior Gross Area, Exterior Gross Area Unit, Interior Gross Area, Interior Gross Area Unit, Plannable Gross Area, Plannable Gross Area Unit, Rentable Area Usable Area, Rentable Area Usable Area units, Interior Plannable Area, Interior Plannable Area Units, Calculation Method';
const CREATED = 'Created By, Created Date, Created Time, Replaces ID, Withdrawn';
const EXTERNAL = 'External System Name, External Name ID';

const SHEETS = {
  Contact: `Contact ID, +Contact Role, ${EXTERNAL}, External Office ID, Given Name, Family Name, +Office Name, Office Department, Office Organization Code, +Address Street, Address Postal Box, Address Town, Address State Region, Address Postal Code, Address Country, Contact Phone, Contact Fax, +Contact Email, ${CREATED}, +Contact ID Pick`,
  Facility: `Facility ID, ${EXTERNAL}, Facility Name, +Facility Description, Create By, Created Date, Created Time, Replaced ID, Withdrawn, +Facility ID Pick`,
  Floor: `Floor ID, Facility ID, Reference Floor ID, ${EXTERNAL}, Floor Name, Floor Description, Floor Elevation, Floor Elevation Units, Floor Total Height, Floor Total Height Units, ${AREAS}, ${CREATED}, +Floor ID Pick`,
  Space: `Space ID, Floor ID, +Space Function, Space Referenced ID, ${EXTERNAL}, Space Number, Space Name, +Space Description, Space Usable Height, Space Usable Height Units, ${AREAS}, ${CREATED}, +Space ID Pick`,
};

export function writeScie(model: Model, destination: Destination): Promise<Buffer> {
  const fitted = new FittedText(destination.file, destination.findings);
  const [, day, month, year, time = ''] = destination.timestamp.toUTCString().split(' ');
  const created: CobieRow = {
    'Created By': 1,
    'Create By': 1,
    'Created Date': `${day}-${month}-${year}`,
    'Created Time': time.slice(0, 5),
    Withdrawn: 'No',
  };
  const coded = model.rooms.every(({ line }) => line.classification ?? model.get('types', line.type)?.classification);
  if (!coded) destination.findings.add('classification-missing', {}, { file: destination.file });

  const table = (name: keyof typeof SHEETS, given: Iterable<CobieRow>): OutputSheet => {
    const columns = SHEETS[name].split(', ').map((column) => ({
      title: column.replace('+', ''),
      length: column[0] === '+' ? LONGEST.longText : LONGEST.text,
      width: /Name|Pick|Function|Description|Method|Email/.test(column) ? WIDE_COLUMN : undefined,
    }));
    function* rows(): Iterable<OutputValue[]> {
      for (const row of given) {
        yield columns.map(({ title, length }) => {
          const value = row[title] ?? created[title];
          return typeof value === 'string' ? fitted.cut(value, length) : value;
        });
      }
    }
    return { name, columns, rows: rows() };
  };
  const tables = [
    table('Contact', [contactRow(model, fitted)]),
    table('Facility', [facilityRow(model, fitted)]),
    table('Floor', floorRows(model, fitted)),
    table('Space', spaceRows(model, fitted)),
  ];
  return writeTables(tables, destination);
}

function contactRow(model: Model, fitted: FittedText): CobieRow {
  const { contact } = model.program;
  const needed = {
    'Contact Role': 'role',
    'Given Name': 'givenName',
    'Family Name': 'familyName',
    'Office Name': 'company',
    'Address Street': 'street',
    'Address Town': 'town',
    'Address State Region': 'region',
    'Address Postal Code': 'postalCode',
    'Contact Phone': 'phone',
  } as const;
  const missing = Object.values(needed).filter((key) => !contact[key]);
  if (missing.length > 0)
    fitted.required(undefined, NOT_STATED, 'a full contact', missing.map((key) => `contact.${key}`).join(', '));
  const row: CobieRow = Object.fromEntries(
    Object.entries(needed).map(([title, key]) => [title, contact[key]?.value ?? NOT_STATED]),
  );
  const pick = [1, row['Given Name'], row['Office Name']].join(',');
  return {
    ...row,
    'Contact ID': 1,
    'Address Country': contact.country?.value,
    'Contact Email': emailOf(model, fitted),
    'Contact ID Pick': pick,
  };
}

const external = (globalId: string | undefined): CobieRow => ({
  'External System Name': 'ufpor',
  'External Name ID': globalId,
});

function facilityRow(model: Model, fitted: FittedText): CobieRow {
  const name = fitted.cut(model.name, LONGEST.text);
  const building = model.locations.find(({ kind }) => kind === 'building');
  const description = model.program.project.description?.value;
  return {
    'Facility ID': 1,
    ...external(building?.globalId),
    'Facility Name': name,
    'Facility Description': description,
    'Facility ID Pick': `1,${name}`,
  };
}

function plannable({ program }: Model, area: number | undefined): CobieRow {
  if (area === undefined) return {};
  const unit = UNIT_NAMES[program.areaUnit].area;
  return {
    'Interior Plannable Area': area,
    'Interior Plannable Area Units': unit,
    'Calculation Method': `Programmed ${program.areaBasis} area`,
  };
}

function floorRows(model: Model, fitted: FittedText): CobieRow[] {
  const { scenario, areaUnit } = model.program;
  const nameOf = fitted.keys(LONGEST.text);
  const isGrossed = model.isGrossed(scenario);
  const factorOf = grossFactors(model);

  return floorsOf(model).map(({ floor, name }, index) => {
    const { rooms, environment, globalId, key } = floor;
    const isKnown = rooms.some(({ area }) => area !== undefined);
    const elevation = environment?.elevation?.value;
    fitted.required(environment?.id, UNASSIGNED, 'a floor for every room', 'the field `storey`');
    return {
      'Floor ID': index + 1,
      'Facility ID': 1,
      ...external(globalId),
      'Floor Name': nameOf(name, key, placeOf(environment?.name)),
      ...(elevation !== undefined &&
        elevation >= 0 && { 'Floor Elevation': elevation, 'Floor Elevation Units': UNIT_NAMES[areaUnit].length }),
      ...(isKnown &&
        isGrossed && {
          'Interior Gross Area': tidy(sumBy(rooms, ({ line, area = 0 }) => area * factorOf(line.id))),
          'Interior Gross Area Unit': UNIT_NAMES[areaUnit].area,
        }),
      ...plannable(model, isKnown ? tidy(sumBy(rooms, ({ area }) => area)) : undefined),
      'Floor ID Pick': `${index + 1},${globalId}`,
    };
  });
}

function* spaceRows(model: Model, fitted: FittedText): Iterable<CobieRow> {
  const numberOf = fitted.keys(LONGEST.text);
  let id = 0;
  for (const [index, { floor }] of floorsOf(model).entries()) {
    for (const { line, number, key, area, globalId } of floor.rooms) {
      const height = model.heightOf(line);
      yield {
        'Space ID': ++id,
        'Floor ID': index + 1,
        'Space Function': model.functionOf(line),
        ...external(globalId),
        'Space Number': numberOf(number, key, placeOf(line.number)),
        'Space Name': fitted.cut(line.name.value, LONGEST.text, placeOf(line.name)),
        'Space Description':
          line.description && fitted.cut(line.description.value, LONGEST.longText, placeOf(line.description)),
        ...(height && {
          'Space Usable Height': height,
          'Space Usable Height Units': UNIT_NAMES[model.program.areaUnit].length,
        }),
        ...plannable(model, area),
        'Space ID Pick': `${id},${globalId}`,
      };
    }
  }
}
