import { errorsAmong } from '../findings/findings.ts';
import { formatOrigin } from '../ifc/record.ts';
import { describeNeed, formatScalar, unitOfNeed } from '../program/describe-need.ts';
import type { Entry, Need, Scalar } from '../program/schema.ts';
import { placeOf } from '../program/sourced.ts';
import { figuresOf } from '../program/tree.ts';
import { getOrAdd, groupBy } from '../support/collections.ts';
import { fold, inWords } from '../support/text.ts';
import { type CobieRow, type Handover, UNIT_NAMES } from './facility-rows.ts';
import { asKey, LONGEST_TEXT } from './names.ts';

const cellValue = (value: Scalar): string | number => (typeof value === 'number' ? value : formatScalar(value));

/** Every row that an attribute or a document can be about, with the entry behind it. */
function* subjectsOf({
  model,
  names,
}: Handover): Iterable<{ SheetName: string; RowName: string; entry?: Entry; area?: number }> {
  yield { SheetName: 'Facility', RowName: names.facility };
  for (const [{ environment }, RowName] of names.floors)
    if (environment) yield { SheetName: 'Floor', RowName, entry: environment };
  for (const [id, RowName] of names.zones) {
    const entry = model.get('environments', id);
    if (entry && !model.isLine(entry)) yield { SheetName: 'Zone', RowName, entry };
  }
  for (const [{ line, area }, RowName] of names.spaces) yield { SheetName: 'Space', RowName, entry: line, area };
  for (const [id, RowName] of names.types) yield { SheetName: 'Type', RowName, entry: model.entry(id) };
}

const needsOf = ({ model }: Handover, entry: Entry | undefined): Need[] =>
  entry ? model.needsOf(entry) : model.projectNeeds();

function needRows({ model }: Handover, need: Need): CobieRow[] {
  const { areaUnit } = model.program;
  const row = {
    Name: need.name.value,
    Category: 'Requirement',
    ExtObject: 'IfcObjective',
    Description: formatOrigin(need.name),
  };
  if (need.kind === 'document') return [];
  if (need.kind !== 'property')
    return [{ ...row, Value: describeNeed(need, areaUnit) || (need.description?.value ?? need.strength) }];
  const bounds = { Exact: need.exactly, Minimum: need.minimum, Maximum: need.maximum };
  const property = { ...row, Name: inWords(need.property), Unit: unitOfNeed(need, areaUnit) };
  return [
    ...Object.entries(bounds).flatMap(([word, bound]) =>
      bound
        ? {
            ...property,
            Category: `${word} Requirement`,
            Value: cellValue(bound.value),
            Description: formatOrigin(bound),
          }
        : [],
    ),
    ...(need.oneOf ? [{ ...property, AllowedValues: need.oneOf.value.map(asKey).join(',') }] : []),
  ];
}

/** Requirements and unmapped columns, each with its source cell as the description. */
export function* attributeRows(handover: Handover): Iterable<CobieRow> {
  const { model, fitted } = handover;
  const { scenario, areaUnit } = model.program;
  const known = new Map<Entry | undefined, CobieRow[]>();
  const rowsOf = (entry: Entry | undefined): CobieRow[] => {
    const columns = (entry?.properties ?? []).map(
      (each): CobieRow => ({
        Name: each.name,
        Category: 'Requirement',
        Value: cellValue(each.value),
        ExtObject: 'UFPOR_Columns',
        Description: each.source,
      }),
    );
    const rows = [...needsOf(handover, entry).flatMap((need) => needRows(handover, need)), ...columns];
    return [...groupBy(rows, ({ Category }) => Category).values()].flatMap((alike) => {
      const nameOf = fitted.keys(LONGEST_TEXT, (name) =>
        fold(name) === 'netplannedarea' ? `${name} (column)` : asKey(name),
      );
      return alike.map((row) => ({
        ...row,
        Name: nameOf(String(row.Name), `${row.Name} ${row.Description}`, placeOf({ source: String(row.Description) })),
      }));
    });
  };

  for (const { SheetName, RowName, entry, area } of subjectsOf(handover)) {
    const planned = entry && area !== undefined && figuresOf(entry, scenario)?.unitArea;
    if (planned) {
      yield {
        Name: 'NetPlannedArea',
        Category: 'Requirement',
        SheetName,
        RowName,
        Value: area,
        Unit: UNIT_NAMES[areaUnit].area,
        ExtSystem: 'ufpor',
        ExtObject: 'Pset_SpaceCommon',
        Description: formatOrigin(planned),
      };
    }
    // A line's rooms come one after another, so only its rows are kept.
    if (!known.has(entry)) known.clear();
    for (const row of getOrAdd(known, entry, () => rowsOf(entry)))
      yield { ...row, SheetName, RowName, ExtSystem: 'ufpor' };
  }
}

export function* documentRows(handover: Handover): Iterable<CobieRow> {
  const { source } = handover.model.program;
  const shared = {
    Category: 'Client Requirements',
    ApprovalBy: 'Information Only',
    Stage: 'Requirement',
    ExtSystem: 'ufpor',
    ExtObject: 'IfcDocumentReference',
  };
  for (const { SheetName, RowName, entry } of subjectsOf(handover)) {
    const nameOf = handover.fitted.keys(LONGEST_TEXT, asKey);
    if (!entry) yield { ...shared, SheetName, RowName, Name: nameOf('Program of requirements', ''), File: source.file };
    for (const need of needsOf(handover, entry).filter((each) => each.kind === 'document')) {
      const Name = nameOf(need.name.value, need.id, placeOf(need.name));
      yield {
        ...shared,
        SheetName,
        RowName,
        Name,
        File: need.location.value,
        Description: need.description?.value,
        Reference: formatOrigin(need.name),
      };
    }
  }
}

export function issueRows({ findings, names }: Handover): CobieRow[] {
  return errorsAmong(findings.list()).map(({ code, sheet, cell, message, remedy }, index) => ({
    Name: `${index + 1} ${code}`,
    Type: 'Coordination',
    Risk: 'Unknown',
    Chance: 'Has Occurred',
    Impact: 'Unknown',
    SheetName1: 'Facility',
    RowName1: names.facility,
    Description: cell ? `${sheet}!${cell}: ${message}` : message,
    Mitigation: remedy,
    ExtSystem: 'ufpor',
  }));
}
