// Chooses between the area or the height that a model stores for a space and the one that its geometry gives.
import { formatNumber } from '../support/text.ts';
import { type Measure, tidy, UNITS } from '../support/units.ts';
import { otherMark, parseDigits } from '../values/decimal-mark.ts';
import { propertyKey, type Space } from './design.ts';
import type { ModelValue, Units } from './values.ts';

/** Honest exports differ from their geometry by up to 30%, which is a factor of 1.43, and faulty ones by 2 or more. */
const CONTRADICTION = 1.75;
/** In metres. A ceiling may hang far below the top of a space, but not lower than this. */
const LOWEST_CEILING = 2;
const FOOT = UNITS.ft.size;

interface FigureKind {
  measure: Measure;
  symbol: string;
  /** The names under which it is stored, the best first. */
  names: string[];
  measured: string;
  /** What a room can have. It is all there is to go by where the space has no geometry. */
  possible: { least: number; most: number };
  units: FigureUnit[];
}

interface FigureUnit {
  name: string;
  /** In metres or square metres. */
  size: number;
  /** How it follows a number in a text. */
  written: RegExp;
  /** Those who use it write a comma between thousands, so "1,200 SF" is not 1.2. */
  isImperial?: boolean;
}

const AREA: FigureKind = {
  measure: 'area',
  symbol: 'm²',
  names: ['netfloorarea', 'netarea', 'area', 'gsabimarea', 'floorarea', 'grossfloorarea'],
  measured: 'its measured footprint',
  possible: { least: 0.01, most: 1e6 },
  units: [
    { name: 'square metres', size: 1, written: /^(m[²2]|sq\.? ?m|qm)$/i },
    { name: 'square feet', size: FOOT ** 2, written: /^(ft[²2]|sq\.? ?ft\.?|sf)$/i, isImperial: true },
    { name: 'square centimetres', size: 1e-4, written: /^cm[²2]$/i },
    { name: 'square millimetres', size: 1e-6, written: /^mm[²2]$/i },
  ],
};

const HEIGHT: FigureKind = {
  measure: 'length',
  symbol: 'm',
  names: ['finishceilingheight', 'clearheight', 'ceilingheight', 'height'],
  measured: 'its measured height',
  possible: { least: 1, most: 60 },
  units: [
    { name: 'metres', size: 1, written: /^m$/i },
    { name: 'feet', size: FOOT, written: /^(ft|')$/i, isImperial: true },
    { name: 'inches', size: FOOT / 12, written: /^(in|")$/i, isImperial: true },
    { name: 'centimetres', size: 0.01, written: /^cm$/i },
    { name: 'millimetres', size: 0.001, written: /^mm$/i },
  ],
};

interface Stored {
  value: ModelValue;
  /** What it may mean in metres or square metres, the likeliest first. */
  readings: number[];
  /** The number as it is written, if it has no unit. */
  bare?: number;
}

const NUMBER_AND_UNIT = /^\s*(\d+(?:[.,]\d+)*)\s*(\D.*?)?\s*$/;

/** "2,700 mm" may be 2.7 mm or 2700 mm, so both are kept for the geometry to decide. */
function readingsOfText(digits: string, { size, isImperial }: FigureUnit): number[] {
  const likelier = isImperial || !digits.includes(',') ? '.' : ',';
  return ([likelier, otherMark(likelier)] as const).flatMap((mark) => {
    const number = parseDigits(digits, mark)?.value;
    return number ? number * size : [];
  });
}

function storedAs(value: ModelValue, kind: FigureKind, units: Units): Stored | undefined {
  if (typeof value.value === 'object' || (value.measure && value.measure !== kind.measure)) return undefined;
  const [, digits = '', suffix] = NUMBER_AND_UNIT.exec(String(value.value)) ?? [];
  if (suffix && typeof value.value === 'string') {
    const unit = kind.units.find(({ written }) => written.test(suffix));
    const readings = unit ? readingsOfText(digits, unit) : [];
    return readings.length > 0 ? { value, readings } : undefined;
  }
  const number = typeof value.value === 'number' ? value.value : Number(digits.replace(',', '.'));
  if (!(number > 0)) return undefined;
  const bare = value.measure ? value.bareArea : number;
  return { value, bare, readings: bare === undefined ? [number] : [bare * units[kind.measure], bare] };
}

/** How near a ratio must be to that of two units for it to be put down to them. */
const UNIT_LIKENESS = 0.1;
/** A smaller figure would be shown as 0 with two decimals. */
const SMALLEST_IN_DECIMALS = 0.01;

function whyPassedOver({ value, readings: [reading = 0], bare }: Stored, kind: FigureKind, measured: number): string {
  const figure = bare ?? reading;
  const ratio = figure / measured;
  const unit = kind.units.find(({ size }) => Math.abs(ratio * size - 1) < UNIT_LIKENESS)?.name;
  const rounded = (number: number, digits: number): string => formatNumber(Number(number.toFixed(digits)));
  const shown = figure < SMALLEST_IN_DECIMALS ? figure.toPrecision(2) : rounded(figure, 2);
  const gap = ratio > 1 ? `${rounded(ratio, 1)} times that` : `${rounded(1 / ratio, 1)} times too small for that`;
  const fault = bare === undefined ? `${shown} ${kind.symbol} is ${gap}` : `${formatNumber(bare)} has no unit`;
  return `the stored ${value.name} of ${fault}${unit ? `, as if left in ${unit}` : ''}`;
}

interface StoredFigure {
  value: number;
  from: string;
}

function choose(
  kind: FigureKind,
  values: ModelValue[],
  units: Units,
  measured: number | undefined,
): StoredFigure | undefined {
  const rankOf = ({ name }: ModelValue): number => kind.names.indexOf(propertyKey(name));
  const stored = values
    .filter((value) => rankOf(value) >= 0)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap((value) => storedAs(value, kind, units) ?? []);

  const isSound = (reading: number, { value, bare }: Stored): boolean => {
    if (measured === undefined) {
      // A bare number under "Area" may be in any unit, or name a part of the site.
      const isUntypedArea = kind === AREA && bare !== undefined && !value.measure;
      return !isUntypedArea && reading >= kind.possible.least && reading < kind.possible.most;
    }
    const isHungCeiling = /ceiling|clear/i.test(value.name) && reading >= LOWEST_CEILING && reading < measured;
    return isHungCeiling || Math.max(reading / measured, measured / reading) < CONTRADICTION;
  };

  const [best] = stored;
  const reasonFor = (used?: Stored): string => {
    if (!best || best === used) return '';
    return measured === undefined
      ? `, since the stored ${best.value.name} cannot be believed`
      : `, since ${whyPassedOver(best, kind, measured)}`;
  };
  for (const each of stored) {
    const reading = each.readings.find((one) => isSound(one, each));
    // The footprint is nearer than a gross area to a net one that was passed over.
    const isPoorSubstitute = each !== best && measured !== undefined && /^gross/i.test(each.value.name);
    if (reading === undefined || isPoorSubstitute) continue;
    const place = [each.value.set, each.value.name].filter(Boolean).join('.');
    return { value: tidy(reading), from: place + reasonFor(each) };
  }
  return measured === undefined ? undefined : { value: Number(measured.toFixed(4)), from: kind.measured + reasonFor() };
}

/** The stored area, the net one first, unless the footprint contradicts it. */
export function areaOf(
  values: ModelValue[],
  units: Units,
  footprint: number | undefined,
): Pick<Space, 'areaM2' | 'areaFrom'> {
  const area = choose(AREA, values, units, footprint);
  return area ? { areaM2: area.value, areaFrom: area.from } : {};
}

/** The stored height, the clear one first, unless the body contradicts it. */
export function heightOf(
  values: ModelValue[],
  units: Units,
  body: number | undefined,
): Pick<Space, 'height' | 'heightFrom'> {
  const height = choose(HEIGHT, values, units, body);
  return height ? { height: height.value, heightFrom: height.from } : {};
}
