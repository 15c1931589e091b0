import { keysOf } from '../support/collections.ts';
import { fold, inSeparateWords } from '../support/text.ts';
import { type Measure, UNITS, type Unit } from '../support/units.ts';

/** Spellings after folding, which turns ² into 2 and ㎡ into m2. */
const SPELLINGS: Record<Unit, string> = {
  m2: [
    '[ngd]{0,2}sqm|[ng]sm|m ?\\^?2|sq\\.? ?m(?:ts?|trs?|eters?|etres?)?\\.?|square met(?:er|re)s?|mts?\\.? ?2',
    '(?:hy|ht|br|ke|oh)-?m2|qm|quadratmetern?|kvm|kvadratmet(?:er|re)|vierkante meters?|neliometria?|mkw\\.?|m\\.? kw\\.?|metre ?kare|meter persegi',
    'mq|metri quadr(?:at)?i|metros [cq]uadrados|metres carres|metru ctverecnich|metrow kwadratowych',
    'м2|кв\\.? ?м(?:етр(?:ов|а|ы)?)?\\.?|м\\.? ?кв\\.?',
    '平方米|平米|平方公尺|平方メートル|평방 ?미터|제곱 ?미터|م ?[2٢]|(?:بال|ال)?متر (?:ال)?مربع',
  ].join('|'),
  ft2: [
    '(?:[nugra]|[db][ng]|na)?sf|s\\.f\\.?|(?:ft|pi|pies?)\\.? ?\\^?2|sq\\.? ?(?:ft\\.?|feet|foot(?:age)?)|square (?:feet|foot(?:age)?|ft\\.?)|sft',
    'pieds carres|pies cuadrados|pes quadrados|kaki persegi|кв\\.? ?фут(?:ов|а|ы)?',
    '平方英尺|平方呎|平方フィート|평방 ?피트|제곱 ?피트|قدم ?[2٢]|(?:بال|ال)?قدم (?:ال)?مربع',
  ].join('|'),
  ha: 'ha|hectares?',
  acre: 'ac\\.?|acres?',
  mm: 'mm|мм|millimet(?:er|re)s?',
  cm: 'cm|см',
  m: 'm|м|met(?:er|re)s?',
  ft: "ft\\.?|feet|foot|'",
  in: 'in\\.?|inch(?:es)?|"',
};

/** "رقم 2" (number 2) and "дом кв." (house, flat) end like square metres. */
const NOT_INSIDE_A_WORD = '(?!(?<=[\u0621-\u064a])م|(?<=[а-я])м[ .к])';

const FORMS = keysOf(SPELLINGS).map((unit) => {
  const spelling = SPELLINGS[unit];
  // In a header "m" and "in" are units only in brackets or at the end, while "m2" is one anywhere.
  const inLabel =
    UNITS[unit].measure === 'area'
      ? `(?<![a-z\\d])${NOT_INSIDE_A_WORD}(?:${spelling})(?![a-z\\d])`
      : `(?:[([]| )(?:${spelling})(?:[)\\]]|$)`;
  return { unit, whole: new RegExp(`^(?:${spelling})$`), inLabel: new RegExp(inLabel) };
});

/** Expects folded text. */
export const unitNamed = (name: string): Unit | undefined => FORMS.find(({ whole }) => whole.test(name))?.unit;

/** The unit in a header such as `Area (sq. m)` or `Total NSF`. */
export function unitInLabel(label: string, measure: Measure): Unit | undefined {
  const text = fold(inSeparateWords(label));
  return FORMS.find(({ unit, inLabel }) => UNITS[unit].measure === measure && inLabel.test(text))?.unit;
}
