import { groupBy, unique } from '../support/collections.ts';
import { formatNumber, shorten } from '../support/text.ts';
import { property, type Specification, selecting } from './facets.ts';
import { AREAS, HEIGHTS, NET_AREAS } from './places.ts';
import type { Limits, RoomSelection } from './subjects.ts';

const EXPORT_AREA =
  'Export base quantities (NetFloorArea) with an area unit. Revit’s Area will do, or else GrossFloorArea.';
const EXPORT_HEIGHT = 'Export base quantities (Height). Revit’s Unbounded Height will do.';
const EXPORT_UNIT = 'The model seems to have no area unit, so its areas are taken as mm². Export it with one.';

/** What a model must have. Where rooms of one name differ in size, one of that name is as large as the largest. */
export function requiredSpecifications(subject: RoomSelection): Specification[] {
  const { title, selector, mustExist, area, largest } = subject;
  if (!mustExist) return [];
  if (largest <= area.minimum) return [ownSpecification(subject)];
  const least = `at least ${formatNumber(largest)} m²`;
  const oneIsLargest = {
    name: `${title}: one of ${least}`,
    instructions: `One of the spaces of this name has ${least}. ${EXPORT_AREA}`,
    mustExist,
    applicability: selecting(selector) + property(AREAS, { minInclusive: largest }),
    requirements: '',
  };
  return [ownSpecification(subject), oneIsLargest];
}

/** The room exists, and has at least its area and a height within bounds. */
function ownSpecification({ title, selector, area, height }: RoomSelection): Specification {
  const asksArea = area.isDemanded && isBounded(area);
  const asksHeight = height.isDemanded && isBounded(height);
  const labels = [
    selector.numbers[0] && `the number (Name) “${selector.numbers[0]}”`,
    selector.names[0] && `the name (LongName) “${selector.names[0]}”`,
  ];
  const instructions = [
    `Export the room as an IfcSpace with ${labels.filter(Boolean).join(' and ')}.`,
    asksArea && `Its area is ${boundsInWords(area, 'm²')}. ${EXPORT_AREA}`,
    asksHeight && `Its height is ${boundsInWords(height, 'm')}. ${EXPORT_HEIGHT}`,
  ];
  return {
    name: title,
    instructions: instructions.filter(Boolean).join(' '),
    mustExist: true,
    applicability: selecting(selector),
    requirements:
      (asksArea ? property(AREAS, { minInclusive: area.minimum }) : '') +
      (asksHeight ? property(HEIGHTS, { minInclusive: height.minimum, maxInclusive: height.maximum }) : ''),
  };
}

const isBounded = ({ minimum, maximum }: Limits): boolean => minimum > 0 || maximum < Infinity;

function boundsInWords({ minimum, maximum }: Pick<Limits, 'minimum' | 'maximum'>, unit: string): string {
  if (maximum === Infinity) return `at least ${formatNumber(minimum)} ${unit}`;
  return `${minimum > 0 ? `${formatNumber(minimum)} to` : 'at most'} ${formatNumber(maximum)} ${unit}`;
}

/** What holds for a space only if it has the facet `when`. That is the one condition that IDS can state. */
interface Conditional {
  name: string;
  instructions: string;
  when: string;
  requirements: string;
}

const MM2_IN_M2 = 1e6;
/** An area that is this many times its bound is in mm². No room in m² is that far over, and none in mm² that far under. */
const SURELY_MM2 = 1e3;

function areaRules({ minimum, maximum }: Limits, isMinimumAsked: boolean): Conditional[] {
  const hasMaximum = maximum < Infinity;
  const leastInMm2 = (hasMaximum ? maximum : minimum) * SURELY_MM2;
  const tooSmall = {
    name: `At least ${formatNumber(minimum)} m²`,
    instructions: EXPORT_AREA,
    when: property(AREAS),
    requirements: property(AREAS, { minInclusive: minimum }),
  };
  // A gross area above the maximum is no fault if there is a net area below it.
  const tooLarge = {
    name: `At most ${formatNumber(maximum)} m²`,
    instructions: EXPORT_AREA,
    when: property(AREAS, { minExclusive: maximum, maxExclusive: leastInMm2 }),
    requirements: property(NET_AREAS, { maxInclusive: maximum }),
  };
  const withoutUnit = {
    name: `Area of ${boundsInWords({ minimum, maximum }, 'm²')}, given in mm²`,
    instructions: EXPORT_UNIT,
    when: property(AREAS, { minInclusive: leastInMm2 }),
    requirements: property(AREAS, { minInclusive: minimum * MM2_IN_M2, maxInclusive: maximum * MM2_IN_M2 }),
  };
  return [...(minimum > 0 && !isMinimumAsked ? [tooSmall] : []), ...(hasMaximum ? [tooLarge] : []), withoutUnit];
}

const heightRule = (height: Limits): Conditional => ({
  name: `Height of ${boundsInWords(height, 'm')}`,
  instructions: EXPORT_HEIGHT,
  when: property(HEIGHTS),
  requirements: property(HEIGHTS, { minInclusive: height.minimum, maxInclusive: height.maximum }),
});

/** Enough of a list of rooms to fill a line of a checker's report. */
const LONGEST_NAME = 200;

/** The bounds that a room's own specification cannot hold. Rooms with the same bounds share them, to keep the file small. */
export function* conditionalSpecifications(subjects: RoomSelection[]): Generator<Specification> {
  const isAsked = (subject: RoomSelection, limits: Limits): boolean => subject.mustExist && limits.isDemanded;

  const withArea = subjects.filter(({ area }) => isBounded(area));
  const areaKey = (each: RoomSelection): string => `${keyOf(each, each.area)} ${isAsked(each, each.area)}`;
  for (const group of groupBy(withArea, areaKey).values()) {
    const [first] = group as [RoomSelection];
    yield* applied(areaRules(first.area, isAsked(first, first.area)), group);
  }

  const withHeight = subjects.filter((each) => isBounded(each.height) && !isAsked(each, each.height));
  for (const group of groupBy(withHeight, (each) => keyOf(each, each.height)).values()) {
    const [first] = group as [RoomSelection];
    yield* applied([heightRule(first.height)], group);
  }
}

/** Selectors can be joined if they differ in their numbers alone, or have only names. */
const keyOf = ({ selector }: RoomSelection, { minimum, maximum }: Limits): string =>
  `${minimum} ${maximum} ${selector.numbers.length > 0 ? `numbers ${selector.names.join()}` : 'names'}`;

function applied(rules: Conditional[], group: RoomSelection[]): Specification[] {
  const titles = shorten(group.map(({ title }) => title).join(', '), LONGEST_NAME);
  const spaces = selecting({
    numbers: unique(group.flatMap(({ selector }) => selector.numbers)),
    names: unique(group.flatMap(({ selector }) => selector.names)),
  });
  return rules.map(({ name, instructions, when, requirements }) => ({
    name: `${name}: ${titles}`,
    instructions,
    mustExist: false,
    applicability: spaces + when,
    requirements,
  }));
}
