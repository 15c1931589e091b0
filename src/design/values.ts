import { IFCPROJECT } from 'web-ifc';
import { type Line, type OpenModel, textOf, unwrap } from '../ifc/open-model.ts';
import type { Scalar } from '../program/schema.ts';

/** A property or a quantity, with areas and lengths in metres. */
export interface Value {
  set: string;
  name: string;
  value: Scalar;
  isArea: boolean;
}

const PREFIXES: Partial<Record<string, number>> = { KILO: 1e3, DECI: 0.1, CENTI: 0.01, MILLI: 0.001 };

function sizeOf(model: OpenModel, unit: Line | undefined, depth = 0): number | undefined {
  if (!unit || depth > 4) return undefined;
  const [factor] = model.follow(unit.ConversionFactor);
  if (factor)
    return (
      Number(unwrap(factor.ValueComponent)) * (sizeOf(model, model.follow(factor.UnitComponent)[0], depth + 1) ?? 1)
    );
  return (PREFIXES[textOf(unit.Prefix) ?? ''] ?? 1) ** (textOf(unit.UnitType) === 'AREAUNIT' ? 2 : 1);
}

/** Returns a reader of property and quantity sets. A model that declares no unit of area has that of its lengths. */
export function setReader(model: OpenModel): (set: Line) => Value[] {
  const units = model.follow(model.follow(model.all(IFCPROJECT)[0]?.UnitsInContext)[0]?.Units);
  const declared = (kind: string): number | undefined =>
    sizeOf(
      model,
      units.find(({ UnitType }) => textOf(UnitType) === kind),
    );
  const length = declared('LENGTHUNIT') ?? 1;
  const area = declared('AREAUNIT') ?? length ** 2;

  return (set) =>
    model.follow(set.HasProperties ?? set.Quantities).flatMap((member) => {
      const given =
        member.AreaValue ?? member.LengthValue ?? member.NominalValue ?? [member.EnumerationValues].flat()[0];
      const [value, type] = [unwrap(given), String(Object(given).name)];
      if (value === undefined || value === '') return [];
      const isArea = 'AreaValue' in member || type === 'IFCAREAMEASURE';
      const isLength = 'LengthValue' in member || type.endsWith('LENGTHMEASURE');
      const scale = isArea || isLength ? (sizeOf(model, model.follow(member.Unit)[0]) ?? (isArea ? area : length)) : 1;
      return {
        set: textOf(set.Name) ?? '',
        name: textOf(member.Name) ?? '',
        value: typeof value === 'number' ? value * scale : value,
        isArea,
      };
    });
}
