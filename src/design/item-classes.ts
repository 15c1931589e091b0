import { attributeText, classOf, type IfcEntity, type OpenModel } from '../ifc/open-model.ts';
import { isDefined, unique } from '../support/collections.ts';
import { capitalised } from '../support/text.ts';

/**
 * - `void`: nothing that stands in a room.
 * - `structure`: too many to measure, and in a room only if the model says so.
 * - `infill`: a door or a window, which serves the rooms on both sides.
 * - `fitting`: placed like an item, but a model that has only these is not furnished.
 */
export type ElementRole = 'void' | 'structure' | 'way' | 'infill' | 'fitting' | 'item';

const ROLES: [RegExp, ElementRole][] = [
  [/^Ifc(Opening|Virtual|Voiding|Projection|SurfaceFeature|\w*EdgeFeature)/i, 'void'],
  [/^Ifc(Stair|Ramp)$/i, 'way'],
  [/^Ifc(Door|Window)/i, 'infill'],
  [/^Ifc(Wall|CurtainWall|Slab|Roof|Beam|Column|Member|Plate|Footing|Pile|Chimney|\w+Flight)/i, 'structure'],
  [
    /^Ifc(Reinforcing|Tendon|BuildingElementPart|\w*Fastener|\w+Segment|\w+Fitting|Earthworks|Geographic|Civil)/i,
    'structure',
  ],
  [
    /^Ifc(Railing|Covering|ShadingDevice|DiscreteAccessory|ElementAssembly|FlowController|Valve|Damper|JunctionBox)/i,
    'fitting',
  ],
];

export const roleOfClass = (className: string): ElementRole =>
  ROLES.find(([pattern]) => pattern.test(className))?.[1] ?? 'item';

/** Classes that do not say what a thing is. */
const GENERAL_CLASS =
  /^(Furni|SystemFurniture|BuildingElement|Element|Distribution|Flow(?!Meter)|EnergyConversion|Type)/i;
const GENERAL_TYPE = /^(NOTDEFINED|USERDEFINED|ELEMENT|COMPLEX|PARTIAL)$/;

/** The predefined types that run words together, among those that programs ask for. */
const SPELLED_OUT: Partial<Record<string, string>> = {
  WASHHANDBASIN: 'Wash hand basin',
  TOILETPAN: 'Toilet pan',
  WCSEAT: 'WC seat',
  SANITARYFOUNTAIN: 'Drinking fountain',
  FILECABINET: 'File cabinet',
  WORKSURFACE: 'Work surface',
  ELECTRICCOOKER: 'Electric cooker',
  FREESTANDINGFAN: 'Free-standing fan',
  HANDDRYER: 'Hand dryer',
  TUMBLEDRYER: 'Tumble dryer',
  VENDINGMACHINE: 'Vending machine',
  WASHINGMACHINE: 'Washing machine',
  POWEROUTLET: 'Power outlet',
  DATAOUTLET: 'Data outlet',
  TELEPHONEOUTLET: 'Telephone outlet',
  FIREHYDRANT: 'Fire hydrant',
  HOSEREEL: 'Hose reel',
};

/** All that an item and its type are called. In IFC2X3 only the type has a telling class. */
export function itemNamesOf(model: OpenModel, lines: IfcEntity[]): string[] {
  const given = lines.flatMap(({ Name, ObjectType, ElementType, Tag }) =>
    [Name, ObjectType, ElementType, Tag].map(attributeText),
  );
  const classes = lines
    .map((line) => classOf(model, line).replace(/^Ifc|(Type|Style|StandardCase)$/gi, ''))
    .filter((name) => !GENERAL_CLASS.test(name))
    .map((name) => capitalised(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()));
  const kinds = lines
    .flatMap(({ PredefinedType }) => attributeText(PredefinedType) ?? [])
    .filter((kind) => !GENERAL_TYPE.test(kind))
    .map((kind) => SPELLED_OUT[kind] ?? capitalised(kind.replaceAll('_', ' ').toLowerCase()));
  return unique([...given, ...classes, ...kinds].filter(isDefined).filter(Boolean));
}
