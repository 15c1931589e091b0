/**
 * Words of room programs in many languages, as patterns over folded text (lower case, no accents).
 * A space separates alternatives; `_` is a space that may be missing.
 */
const WORDS = {
  total:
    '(sub|grand|sous)?[-_]?tota(l|ls|le|al|ux|lt|les|is) (zwischen|gesamt|teil|end)?summe gesamt insgesamt sum summa delsumma i_alt samlet som somme suma soma yhteensa samtals итого всего 合計 小計 総計 合计 小计 总计 總計',
  quantity:
    'qty quantity quant count (no|nr|num|number|#)\\.?_of_(rooms?|rms?|spaces?|units?|modules?) anzahl anz menge stk stuck quantite qte nombre nb nbre aantal cantidad cant quantidade qtde? quant qta quantita antal antall ant maara lkm kpl fjoldi количество кол-во кол 数量 室数 間数 间数 個数 个数 房间数 部屋数',
};

/** Scripts without spaces have no word boundaries. */
function wordPattern(words: string): string {
  const each = words
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .split(' ');
  const source = (word: string): string => word.replace(/\[-_\]/g, '[- ]').replaceAll('_', ' ?');
  const spaced = each.filter((word) => !/^[\u3040-\u9fff]/.test(word)).map(source);
  const unspaced = each.filter((word) => /^[\u3040-\u9fff]/.test(word));
  return [`(?<![a-zа-я])(?:${spaced.join('|')})(?![a-zа-я])`, ...unspaced].join('|');
}

export interface Term {
  /** The text has one of the words. */
  within: RegExp;
  /** The text is one of the words and nothing more. */
  alone: RegExp;
}

export function term(words: string): Term {
  const pattern = wordPattern(words);
  return { within: new RegExp(pattern), alone: new RegExp(`^(?:${pattern})\\.?$`) };
}

export const TOTAL: Term = term(WORDS.total);
export const QUANTITY: Term = term(WORDS.quantity);
