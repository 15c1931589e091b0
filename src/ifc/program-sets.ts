import { FORMATS } from '../findings/format-version.ts';
import { CLASSES, type Entry, type Scalar } from '../program/schema.ts';
import { groupBy } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { type IfcFile, ifcValue, PROJECT } from './ifc-file.ts';
import {
  type EntryFields,
  flatten,
  formatOrigin,
  type NamedValue,
  OTHER_SOURCES,
  OTHER_VALUES,
  SCENARIO_LIST,
  SET_NAMES,
} from './record.ts';
import { label, list, text, typed, UNSET, unset } from './step.ts';

/** Writes every entry as a property set of ours, for the entry's own object. */
export function writeProgramSets(file: IfcFile): void {
  const { program } = file.model;
  const propertiesOf = entryWriter(file);

  const { areaUnit, areaBasis, scenario, scenarios, project, contact } = program;
  const times = { scenarios: scenarios.map(({ name }) => name), times: scenarios.map(({ time }) => time) };
  const settings = { formatVersion: FORMATS.ifc.newest, areaUnit, areaBasis, scenario, ...times, ...project };
  file.give(PROJECT, SET_NAMES.project, propertiesOf(settings));
  file.give(PROJECT, SET_NAMES.contact, propertiesOf(contact));

  for (const className of CLASSES) {
    for (const entry of program[className] as Entry[]) {
      file.give(entry.id, SET_NAMES[className], propertiesOf(entry));
      const columns = (entry.properties ?? []).map((each) =>
        file.property(each.name, ifcValue(each.value), formatOrigin(each)),
      );
      file.give(entry.id, SET_NAMES.columns, columns, entry.id);
    }
  }
}

const longText = (value: string | undefined): string => typed('IFCTEXT', text(value));

function entryWriter(file: IfcFile): (entry: EntryFields) => string[] {
  const exported = file.model.program.scenario;
  const linkOrChoice = memoized((name: string) =>
    memoized((value: Scalar) => file.sharedProperty(name, ifcValue(value))),
  );
  const property = ({ name, value, origin, measure }: NamedValue): string => {
    if (Array.isArray(value))
      return file.add('IFCPROPERTYLISTVALUE', label(name), text(origin), list(value.map(longText)), UNSET);
    const isShared = !origin && name !== 'Id';
    return isShared ? linkOrChoice(name)(value) : file.property(name, ifcValue(value, measure), origin);
  };
  const scenarioList = (names: string[]): string =>
    file.shared('IFCPROPERTYLISTVALUE', label(SCENARIO_LIST), UNSET, list(names.map(longText)), UNSET);
  const isPlain = ({ scenario = exported }: NamedValue): boolean => scenario === exported;

  return (entry) => {
    const { figures } = entry;
    const values = flatten(entry);
    const hasOnlyPlainFigures = figures?.length === 1 && values.at(-1)?.scenario === exported;
    if (!figures || hasOnlyPlainFigures) return values.map(property);
    const others = values.filter((value) => !isPlain(value));
    return [
      ...values.filter(isPlain).map(property),
      scenarioList(figures.map(({ scenario }) => scenario)),
      ...[...groupBy(others, ({ name }) => name)].flatMap(([name, rows]) => scenarioTables(file, name, rows)),
    ];
  };
}

/** One figure in the scenarios that are not exported: a table of its values, and one of their sources. */
function scenarioTables(file: IfcFile, name: string, rows: NamedValue[]): string[] {
  const scenarios = list(rows.map(({ scenario }) => typed('IFCLABEL', text(scenario))));
  const table = (ending: string, cells: string[]): string =>
    file.add(
      'IFCPROPERTYTABLEVALUE',
      label(name + ending),
      UNSET,
      scenarios,
      list(cells),
      unset(3),
      ...file.since4(UNSET),
    );
  const values = rows.map(({ value, measure }) => ifcValue(Number(value), measure));
  const sources = rows.map(({ origin }) => longText(origin));
  return [table(OTHER_VALUES, values), table(OTHER_SOURCES, sources)];
}
