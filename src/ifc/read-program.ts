import { IFCPROPERTYSET, IFCRELDEFINESBYPROPERTIES, IFCSPACE } from 'web-ifc';
import { refuseNewer } from '../findings/format-version.ts';
import { refuse } from '../findings/refusal.ts';
import { parseProgram } from '../program/parse-program.ts';
import { CLASSES, type Program } from '../program/schema.ts';
import { groupBy, listOf, mapKeys, sumBy } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { attributeText, type IfcEntity, idsOf, type OpenModel, withModel } from './open-model.ts';
import { entryOfVersion1, entryOfVersion2, type StoredValue, storedValue } from './read-record.ts';
import { type NamedValue, parseOrigin, SET_NAMES, unflatten } from './record.ts';

export interface StoredProgram {
  program: Program;
  /** What the model's own spaces say, which differs from the program if someone has edited them. */
  spaces: { count: number; area: number };
}

/** Reads the program back from the property sets of an IFC file that ufpor wrote. */
export const readIfcProgram = (bytes: Uint8Array, source: Program['source']): Promise<StoredProgram> =>
  withModel(bytes, (model) => {
    // In version 1 the name of a need or an assessment follows that of its set, after a colon.
    const sets = groupBy(model.all(IFCPROPERTYSET), (set) => attributeText(set.Name)?.split(':')[0]);
    const valueWithId = memoized((id: number) => model.follow(id).map(storedValue));
    const valuesOf = (set: IfcEntity | undefined): StoredValue[] => idsOf(set?.HasProperties).flatMap(valueWithId);

    const [head] = sets.get(SET_NAMES.project) ?? [];
    if (!head) refuse('file-unsupported', { kind: 'an IFC model that ufpor did not write' });
    const settings = unflatten(valuesOf(head));
    refuseNewer('The program', settings, 'ifc');
    const entryIn = (set: IfcEntity | undefined): Record<string, unknown> =>
      settings.formatVersion === 1
        ? entryOfVersion1(valuesOf(set))
        : entryOfVersion2(valuesOf(set), String(settings.scenario));

    const { formatVersion: _, areaUnit, areaBasis, scenario, scenarios, times, ...project } = entryIn(head);
    const columns = new Map(sets.get(SET_NAMES.columns)?.map((set) => [attributeText(set.Description), set]));
    const entries = mapKeys(CLASSES, (className) =>
      (sets.get(SET_NAMES[className]) ?? []).map((set) => {
        const entry = entryIn(set);
        const properties = valuesOf(columns.get(String(entry.id))).map(({ name, value, origin = '' }) => ({
          name,
          value,
          ...parseOrigin(origin),
        }));
        return properties.length > 0 ? { ...entry, properties } : entry;
      }),
    );
    const program = parseProgram({
      // Both versions of our IFC hold a program of version 1.
      formatVersion: 1,
      source,
      project,
      contact: entryIn(sets.get(SET_NAMES.contact)?.[0]),
      areaUnit,
      areaBasis,
      scenarios: listOf(scenarios).map((name, index) => ({ name, time: listOf(times)[index] })),
      scenario,
      ...entries,
    });
    return {
      program,
      spaces: measureSpaces(model, new Map(sets.get('Pset_SpaceCommon')?.map((set) => [set.expressID, valuesOf(set)]))),
    };
  });

function measureSpaces(model: OpenModel, common: Map<number, NamedValue[]>): StoredProgram['spaces'] {
  const spaces = new Set(model.api.GetLineIDsWithType(model.id, IFCSPACE));
  const area = sumBy(model.all(IFCRELDEFINESBYPROPERTIES), (relation) => {
    const planned = common
      .get(idsOf(relation.RelatingPropertyDefinition)[0] ?? 0)
      ?.find(({ name }) => name === 'NetPlannedArea');
    return Number(planned?.value ?? 0) * idsOf(relation.RelatedObjects).filter((id) => spaces.has(id)).length;
  });
  return { count: spaces.size, area };
}
