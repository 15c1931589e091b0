import { listOf } from '../support/collections.ts';
import { attributeText, type IfcEntity, unwrap } from './open-model.ts';
import { isFigureName, type NamedValue, OTHER_SOURCES, OTHER_VALUES, SCENARIO_LIST, unflatten } from './record.ts';

/** A property of one of our sets. A table has its rows, by scenario. */
export type StoredValue = NamedValue & { rows?: Map<string, string | number | boolean | undefined> };

export function storedValue(property: IfcEntity): StoredValue {
  // IFC4X3 calls the description a specification.
  const { Name, Specification, Description = Specification, NominalValue, ListValues } = property;
  const { DefiningValues, DefinedValues } = property;
  const value = Array.isArray(ListValues)
    ? ListValues.map((each) => attributeText(each) ?? '')
    : (unwrap(NominalValue) ?? '');
  const isTable = Array.isArray(DefiningValues) && Array.isArray(DefinedValues);
  const rows = isTable
    ? new Map(DefiningValues.map((scenario, row) => [attributeText(scenario) ?? '', unwrap(DefinedValues[row])]))
    : undefined;
  return { name: attributeText(Name) ?? '', value, origin: attributeText(Description), rows };
}

/** In version 1 a figure's name ends in its scenario: `Unit area [2030]`. */
export const entryOfVersion1 = (values: StoredValue[]): Record<string, unknown> =>
  unflatten(
    values.map((each) => {
      const [, name = each.name, scenario] = /^([^[]+) \[(.*)\]$/s.exec(each.name) ?? [];
      return { ...each, name, scenario };
    }),
  );

export function entryOfVersion2(values: StoredValue[], exported: string): Record<string, unknown> {
  const find = (wanted: string): StoredValue | undefined => values.find(({ name }) => name === wanted);
  const withScenarios = values.flatMap((stored): NamedValue[] => {
    const { name, rows } = stored;
    if (name === SCENARIO_LIST || name.endsWith(OTHER_SOURCES)) return [];
    if (!rows) return [isFigureName(name) ? { ...stored, scenario: exported } : stored];
    const figure = name.replace(OTHER_VALUES, '');
    const sources = find(figure + OTHER_SOURCES)?.rows;
    return [...rows].map(([scenario, value = '']) => ({
      name: figure,
      value,
      origin: attributeText(sources?.get(scenario)),
      scenario,
    }));
  });
  return unflatten(withScenarios, listOf(find(SCENARIO_LIST)?.value).map(String));
}
