import { IFCPROJECT } from 'web-ifc';
import { attributeText, type IfcEntity, type OpenModel, unwrap } from '../ifc/open-model.ts';
import type { Scalar } from '../program/schema.ts';
import { isDefined } from '../support/collections.ts';
import type { Measure } from '../support/units.ts';
import type { PropertyValue } from './design.ts';

/** A property or a quantity. */
export interface ModelValue {
  set: string;
  name: string;
  value: PropertyValue;
  /** Present if the model states its unit, from which it has been turned into metres or square metres. */
  measure?: Measure;
  /** For an area in a model that declares no unit of area: the number as it is written. */
  bareArea?: number;
}

/** The units of a model, in metres and square metres. */
export interface Units extends Record<Measure, number> {
  declaresArea: boolean;
}

const PREFIXES: Partial<Record<string, number>> = { KILO: 1e3, DECI: 0.1, CENTI: 0.01, MILLI: 0.001 };
/** Units and complex properties refer to their like, and in a faulty model to themselves. */
const DEEPEST = 4;

function sizeOf(model: OpenModel, unit: IfcEntity | undefined, depth = 0): number | undefined {
  if (!unit || depth > DEEPEST) return undefined;
  const [factor] = model.follow(unit.ConversionFactor);
  if (factor)
    return (
      Number(unwrap(factor.ValueComponent)) * (sizeOf(model, model.follow(factor.UnitComponent)[0], depth + 1) ?? 1)
    );
  return (PREFIXES[attributeText(unit.Prefix) ?? ''] ?? 1) ** (attributeText(unit.UnitType) === 'AREAUNIT' ? 2 : 1);
}

/** A model that declares no unit of area has that of its lengths. */
export function unitsOf(model: OpenModel): Units {
  const units = model.follow(model.follow(model.all(IFCPROJECT)[0]?.UnitsInContext)[0]?.Units);
  const declared = (kind: string): number | undefined =>
    sizeOf(
      model,
      units.find(({ UnitType }) => attributeText(UnitType) === kind),
    );
  const [length = 1, area] = [declared('LENGTHUNIT'), declared('AREAUNIT')];
  return { length, area: area ?? length ** 2, declaresArea: area !== undefined };
}

function measureOf(member: IfcEntity, given: unknown): Measure | undefined {
  const type = String(Object(given).name);
  if ('AreaValue' in member || type === 'IFCAREAMEASURE') return 'area';
  return 'LengthValue' in member || type.endsWith('LENGTHMEASURE') ? 'length' : undefined;
}

function readMember(model: OpenModel, units: Units, member: IfcEntity): Omit<ModelValue, 'set' | 'name'> | undefined {
  const single =
    member.AreaValue ?? member.LengthValue ?? member.VolumeValue ?? member.CountValue ?? member.NominalValue;
  const listed = [single ?? member.EnumerationValues ?? member.ListValues ?? []].flat();
  const bounds = [member.LowerBoundValue, member.UpperBoundValue, member.SetPointValue];
  const measure = measureOf(member, [...listed, ...bounds].find(Boolean));
  const ownUnit = measure && sizeOf(model, model.follow(member.Unit)[0]);
  const scale = ownUnit ?? (measure ? units[measure] : 1);
  const read = (given: unknown): Scalar | undefined => {
    const value = unwrap(given);
    return typeof value === 'number' ? value * scale : value === '' ? undefined : value;
  };

  const [lower, upper, setPoint] = bounds.map(read).map((end) => (typeof end === 'number' ? end : undefined));
  if ((lower ?? upper ?? setPoint) !== undefined) return { value: { lower, upper, setPoint }, measure };
  const values = listed.map(read).filter(isDefined);
  const [first] = values;
  if (first === undefined) return undefined;
  const isBareArea = measure === 'area' && !ownUnit && !units.declaresArea;
  return {
    value: values.length > 1 ? values : first,
    measure,
    bareArea: isBareArea ? Number(unwrap(listed[0])) : undefined,
  };
}

/** The values of a property set or a quantity set, with those inside its complex properties. */
export function valuesOf(model: OpenModel, units: Units, set: IfcEntity): ModelValue[] {
  const setName = attributeText(set.Name) ?? '';
  const within = (holder: IfcEntity, depth: number): ModelValue[] =>
    model.follow(holder.HasProperties ?? holder.Quantities ?? holder.HasQuantities).flatMap((member) => {
      const read = readMember(model, units, member);
      if (read) return { set: setName, name: attributeText(member.Name) ?? '', ...read };
      return depth < DEEPEST ? within(member, depth + 1) : [];
    });
  return within(set, 0);
}
