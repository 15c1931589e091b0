import { CLASSES, type Entry, type Scalar } from '../program/schema.ts';
import { sha256 } from '../support/hash.ts';
import { memoized } from '../support/memo.ts';
import { shorten } from '../support/text.ts';
import { type IfcFile, ifcValue, PROJECT } from './ifc-file.ts';
import { flatten, formatOrigin, type NamedValue, SET_NAMES } from './record.ts';
import { label, list, text, typed, UNSET } from './step.ts';

/** Writes every entry as a property set of ours. A need or an assessment has no object, so its set goes to its subject. */
export function writeProgramSets(file: IfcFile): void {
  const { model } = file;
  const { program } = model;
  const linkOrChoice = memoized((name: string) =>
    memoized((value: Scalar) => file.sharedProperty(name, ifcValue(value))),
  );
  const property = ({ name, value, origin, measure }: NamedValue): string =>
    Array.isArray(value)
      ? file.add(
          'IFCPROPERTYLISTVALUE',
          label(name),
          text(origin),
          list(value.map((each) => typed('IFCTEXT', text(each)))),
          UNSET,
        )
      : origin || name === 'Id'
        ? file.property(name, ifcValue(value, measure), origin)
        : linkOrChoice(name)(value);

  const { formatVersion, areaUnit, areaBasis, scenario, scenarios, project, contact } = program;
  const times = { scenarios: scenarios.map(({ name }) => name), times: scenarios.map(({ time }) => time) };
  const settings = { formatVersion, areaUnit, areaBasis, scenario, ...times, ...project };
  file.give(PROJECT, SET_NAMES.project, flatten(settings).map(property));
  file.give(PROJECT, SET_NAMES.contact, flatten({ ...contact, figures: undefined }).map(property));

  for (const className of CLASSES) {
    for (const entry of program[className] as Entry[]) {
      const need = 'need' in entry ? model.get('needs', entry.need) : 'strength' in entry ? entry : undefined;
      const holder = need ? (need.subject ?? PROJECT) : entry.id;
      // An object cannot have two sets of one name.
      const suffix = need ? `: ${shorten(entry.name.value, 60)} (${sha256(entry.id).slice(0, 8)})` : '';
      file.give(holder, SET_NAMES[className] + suffix, flatten(entry).map(property));
      const columns = (entry.properties ?? []).map((each) =>
        file.property(each.name, ifcValue(each.value), formatOrigin(each)),
      );
      file.give(holder, SET_NAMES.columns + suffix, columns, entry.id);
    }
  }
}
