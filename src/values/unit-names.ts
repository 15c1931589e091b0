import { keysOf } from '../support/collections.ts';
import { fold, inSeparateWords } from '../support/text.ts';
import { type Measure, UNITS, type Unit } from '../support/units.ts';

/** Spellings after folding, which turns ² into 2 and ㎡ into m2. */
const SPELLINGS: Record<Unit, string> = {
  m2: '[ngd]{0,2}sqm|[ng]sm|m ?\\^?2|sq\\.? ?m(?:t|trs?|eters?|etres?|\\.)?|square met(?:er|re)s?|qm|kvm|mq|м2|кв\\.? ?м\\.?|平方米|平米|平方メートル|metros cuadrados|metres carres',
  ft2: '(?:[nugra]|[db][ng]|na)?sf|s\\.f\\.?|(?:ft|pi|pies?)\\.? ?\\^?2|sq\\.? ?(?:ft\\.?|feet|foot(?:age)?)|square (?:feet|foot(?:age)?|ft\\.?)|sft',
  ha: 'ha|hectares?',
  acre: 'ac\\.?|acres?',
  mm: 'mm|мм|millimet(?:er|re)s?',
  cm: 'cm|см',
  m: 'm|м|met(?:er|re)s?',
  ft: "ft\\.?|feet|foot|'",
  in: 'in\\.?|inch(?:es)?|"',
};

const FORMS = keysOf(SPELLINGS).map((unit) => {
  const spelling = SPELLINGS[unit];
  // In a header "m" and "in" are units only in brackets or at the end, while "m2" is one anywhere.
  const inLabel =
    UNITS[unit].measure === 'area'
      ? `(?<![a-z\\d])(?:${spelling})(?![a-z\\d])`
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
