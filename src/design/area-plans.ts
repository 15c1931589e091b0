import { IFCGROUP } from 'web-ifc';
import { attributeText, type IfcEntity } from '../ifc/open-model.ts';
import { type Space, textsOf } from './design.ts';

/** Names of a way to measure. "Waiting area" and "Gross anatomy" are rooms. */
const MEASURES = [
  /\b(gross|net|rentable|lettable|leasable|usable)( (floor|building|internal|external|living))* areas?\b/i,
  /^(gross building|gross floor|rentable|(building|floor) common area|major vertical penetration)[\s\d.-]*$/i,
  /\b(area (plan|scheme)|BOMA|IPMS)\b/i,
  /^(GFA|GIA|GIFA|GEA|GLA|NIA|NLA|BGF|NGF|NRF|BTA|BVO|SHOB|SHON)\b/,
  /\b(brutto|netto)-?(grund|geschoss|geschoß|raum)fl(ä|ae)che|\bsurface (de plancher|hors (œ|oe)uvre)/i,
];

const isMeasure = (name: string | undefined): boolean => !!name && MEASURES.some((each) => each.test(name));

/** Whether a space measures an area and is no room. `lines` are the space and its type. */
export function isAreaPlan(space: Space, lines: IfcEntity[], groups: IfcEntity[]): boolean {
  const hasAreaType = lines.some(
    ({ PredefinedType, ObjectType }) => attributeText(PredefinedType) === 'GFA' || isMeasure(attributeText(ObjectType)),
  );
  const hasAreaName = isMeasure(space.name || space.number) || isMeasure(space.type);
  const isRevitArea =
    textsOf(space, 'Category').some((category) => /^areas?$/i.test(category)) ||
    textsOf(space, 'Area Scheme').length > 0;
  // Revit writes an area scheme as a plain group. A zone of that name may well hold rooms.
  const isInScheme = groups.some(({ type, Name }) => type === IFCGROUP && isMeasure(attributeText(Name)));
  return hasAreaType || hasAreaName || isRevitArea || isInScheme;
}
