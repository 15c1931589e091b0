import { fold } from '../../../support/text.ts';
import { FLOAT_ERROR } from '../../../support/units.ts';
import { roomKindOf } from '../../../values/room-kinds.ts';
import { conceptsIn, isJust } from '../../../values/vocabulary.ts';
import { mostOf, SAMPLED_ROWS, shareOf } from '../../evidence/frame.ts';
import { strangeWordsIn } from '../../evidence/meaning.ts';
import { isCapitals, type RowFacts } from '../../evidence/row.ts';
import { SUM, THRESHOLDS, weigh } from '../../weights.ts';

const LONGEST_TOTAL_LABEL = 80;

/** The shares of the rows with an area above which lines are taken to have a product, and to be bold. */
const USUAL = { products: 1 / 3, bold: 0.6 };
/** Areas are compared in hundredths. */
const HUNDREDTHS = 100;
/** Equal rooms add up to a round figure all the time, so their sum proves this much less. */
const WEIGHT_OF_EQUAL_ROOMS = 0.5;

/** What the table's ordinary lines are like, against which a row stands out. */
export class Looks {
  readonly hasProducts: boolean;
  readonly areBold: boolean;
  readonly areCapitals: boolean;
  readonly areNumbered: boolean;
  readonly areCounted: boolean;
  readonly #groups: Set<string>;
  /** The step that the areas come in, such as 5 or 0.01. */
  readonly #grain: number;

  constructor(rows: RowFacts[], groups: string[]) {
    const valued = rows.slice(0, SAMPLED_ROWS).filter(({ area }) => area);
    this.hasProducts = shareOf(valued, ({ isProduct }) => isProduct) > USUAL.products;
    this.areCounted = mostOf(valued, ({ quantity }) => quantity);
    this.areBold = shareOf(valued, ({ bold }) => bold) > USUAL.bold;
    this.areCapitals = mostOf(valued, isCapitals);
    this.areNumbered = mostOf(valued, ({ number }) => number);
    this.#groups = new Set(
      [...groups, ...rows.filter(({ hasFigures }) => !hasFigures).map(({ label }) => label)].map(fold),
    );
    this.#grain =
      valued.reduce((grain, { area = 0 }) => greatestDivisor(grain, Math.round(area * HUNDREDTHS)), 0) / HUNDREDTHS ||
      1 / HUNDREDTHS;
  }

  /** The odds that a row is a sum, as a log. With `next`, of the rows from that one on. */
  ofSum(row: RowFacts, next?: RowFacts): number {
    const { label, isProduct, isNamed, number } = row;
    const concepts = label.length < LONGEST_TOTAL_LABEL ? conceptsIn(label) : new Set();
    const words = label.split(/[\s:]+/).filter(Boolean);
    const isPlain = concepts.size > 0 && strangeWordsIn(label) === 0;
    const rests = [
      isJust(words[0] ?? '', 'total') && words.slice(1),
      isJust(words.at(-1) ?? '', 'total') && words.slice(0, -1),
    ];
    const isTotalOf = (rest: string[] | false): boolean =>
      !!rest && (strangeWordsIn(rest.join(' ')) < 2 || this.#groups.has(fold(rest.join(' '))));
    const isTotalWord =
      concepts.has('total') && (isPlain || rests.some(isTotalOf) || /^(sub|sous|zwischen)/i.test(label));
    const isNetOrGross = (concepts.has('net') || concepts.has('gross')) && (isPlain || concepts.has('area'));
    const lacksFactors = this.hasProducts ? !isProduct : this.areCounted && row.quantity === undefined;
    const isShorter =
      !!next &&
      depthOf(number) > 0 &&
      (depthOf(number) < depthOf(next.number) || isRoundNumberOver(number, next.number));
    return weigh(SUM, {
      always: true,
      isTotalWord,
      hasTotalWord: concepts.has('total') && !isTotalWord,
      isNetOrGross: isNetOrGross && !isTotalWord,
      sumFormula: row.sums === (next ? 'below' : 'above'),
      unnamed: !isNamed,
      boldAmongPlain: row.bold && !this.areBold,
      lacksFactors,
      hasFactors: isProduct,
      lacksNumber: this.areNumbered && !number,
      numberedLikeLines: this.areNumbered && !!number && isNamed && !isShorter,
      namedAfterGroup: label !== '' && this.#groups.has(fold(label)),
      namesRoom: !isTotalWord && !!roomKindOf(label),
      outdented: !!next && row.indent < next.indent,
      capitalsAmongPlain: !!next && isCapitals(row) && !this.areCapitals,
      shorterNumber: isShorter,
    });
  }

  /** How unlikely it is that these areas add up to a row's by chance, as a log. */
  evidenceOf({ stated = 0, rounding }: RowFacts, sum: number, count: number, distinct: number): number {
    if (count < 2) return 0;
    const step = Math.abs(sum - stated) < FLOAT_ERROR ? this.#grain : Math.max(this.#grain, 2 * rounding);

    const bits = Math.log(Math.max(1, sum / step)) * (distinct < 2 ? WEIGHT_OF_EQUAL_ROOMS : 1);
    return Math.min(THRESHOLDS.mostEvidence, bits + Math.log(distinct));
  }
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** `2.1.3` is three deep, and `2.0` one. */
const depthOf = (number: string): number => (number ? number.replace(/([.-]0+)+$|\.$/, '').split(/[.-]/).length : 0);

/** Whether a number heads the next, as 100 heads 101. */
const isRoundNumberOver = (number: string, next: string): boolean =>
  /00$/.test(number) && next.startsWith(number.slice(0, -1));
