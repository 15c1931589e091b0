import { inPlainLetters } from './lexicon/letters.ts';
import { ATTIC, BELOW_GROUND, GROUND, MEZZANINE, ORDINALS, ROOF, UPPER } from './lexicon/levels.ts';

/** Higher than any building's numbers go. */
const [ATTIC_LEVEL, ROOF_LEVEL] = [10_000, 20_000];
/** A mezzanine lies this far above its storey, and a lower ground floor this far under the ground floor. */
const HALF = 0.5;

/** Chinese, Japanese and Korean put no space between words, so only other letters can continue one. */
const LETTER = '[a-zß-ž\\u0430-\\u045f\\u0621-\\u064a]';

const anyOf = (words: string): RegExp =>
  new RegExp(`(?<!${LETTER})(?:${words.trim().replace(/\s+/g, '|').replaceAll('.*', `${LETTER}*`)})(?!${LETTER})`);

const WORDS = {
  below: anyOf(BELOW_GROUND),
  ground: anyOf(GROUND),
  mezzanine: anyOf(MEZZANINE),
  attic: anyOf(ATTIC),
  roof: anyOf(ROOF),
  upper: anyOf(UPPER),
  lower: anyOf('^lower lg lgf ll'),
  ordinals: ORDINALS.map(anyOf),
};

/** What a name leaves open, and the other storeys of its building settle. */
interface Siblings {
  /** UG is the upper ground floor beside "LG" or "Ground", and otherwise an Untergeschoss. */
  haveEnglishGround: boolean;
  /** P1 is a car park beside "Level 1", and otherwise a piso or a piano. */
  haveLevels: boolean;
  /** S1 and K1 are a sous-sol and a Keller, unless every storey is named so. */
  shareOneLetter: boolean;
  /** Without their spaces. "L-1" is below the ground beside "L1", and otherwise the first level. */
  names: Set<string>;
}

const unspaced = (name: string): string => name.replace(/[ +]/g, '');

function numberIn(name: string, siblings: Siblings): number | undefined {
  const digits = /\d+(\.\d+)?/.exec(name);
  if (!digits) return WORDS.ordinals.findLastIndex((words) => words.test(name)) + 1 || undefined;
  const before = name.slice(0, digits.index);
  const hasTwin = before.endsWith('-') && siblings.names.has(unspaced(before.slice(0, -1) + name.slice(digits.index)));
  const hasMinus = /(^|[ (]|^[rn])-$|^- $|minus $/.test(before);
  return hasMinus || hasTwin ? -Number(digits[0]) : Number(digits[0]);
}

/** A letter is a level only at the start or beside a number: not in "Block B, level 2" or "Level 2 B". */
const withoutStrayLetters = (name: string): string =>
  name
    .replace(/(?<=\d)(st|nd|rd|th)\b|'s\b/g, '')
    .replace(/\b(building|block|wing|tower|haus|bau|batiment) \w\b/, '')
    .replace(/(?<=\d[ .-]?)[bgksu]\b/, '');

function levelOf(name: string, siblings: Siblings): number | undefined {
  const number = numberIn(name, siblings);
  const isUpperGround = /upper ground/.test(name) || (siblings.haveEnglishGround && /^ugf?$/.test(name));
  const isCarPark = siblings.haveLevels && /^(p|parking( level)?) ?-?\d/.test(name);
  // "Level 5 roof terrace" goes by its number, but "Roof 2" does not.
  const isRoof = WORDS.roof.test(name.replace(/\d.*/, ''));
  if (siblings.shareOneLetter) return number;
  if (isUpperGround) return HALF;
  if (WORDS.below.test(name) || isCarPark) return -Math.abs(number ?? (/^sub-?basement/.test(name) ? 2 : 1));
  if (WORDS.lower.test(name) && !isRoof) return HALF - Math.abs(number ?? 1);
  if (WORDS.mezzanine.test(name)) return (number ?? 0) + HALF;
  if (isRoof) return ROOF_LEVEL + (number ?? 0);
  if (number !== undefined && !/^ph/.test(name)) return number;
  if (WORDS.attic.test(name)) return ATTIC_LEVEL + (number ?? 0);
  if (WORDS.ground.test(name)) return 0;
  return WORDS.upper.test(name) ? 1 : undefined;
}

/**
 * For the names of one building's storeys, numbers that put them in order from the bottom up: negative under the ground,
 * and `undefined` where a name tells nothing.
 */
export function levelsOf(storeyNames: string[]): (number | undefined)[] {
  const names = storeyNames.map((name) => withoutStrayLetters(inPlainLetters(name)));
  const siblings: Siblings = {
    haveEnglishGround: names.some((name) => /^(l?gf?|(lower )?ground( floor)?)$/.test(name)),
    haveLevels: names.some((name) => /^(l|lvl|level) ?-?\d/.test(name)),
    shareOneLetter: names.every((name) => /^[sk] ?\d/.test(name)),
    names: new Set(names.map(unspaced)),
  };
  return names.map((name) => levelOf(name, siblings));
}
