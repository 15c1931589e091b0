import { fold } from '../support/text.ts';

const YES =
  /^(y|yes|true|x|ja?|oui|si|sim|kylla|tak|ano|evet|ya|да|是|有|はい|예|네|유|있음|نعم|1|[✓✔☑☒■●○◯•]\ufe0f?)$/;
const NO =
  /^(n|no|false|nein|nee|nej|nei|non|nao|ei|nie|ne|hay[ıi]r|tidak|нет|否|無|无|いいえ|아니[오요]|무|없음|لا|0|[-□☐✗✘×])$/;

export function parseYesNo(text: string): boolean | undefined {
  const mark = fold(text);
  return YES.test(mark) ? true : NO.test(mark) ? false : undefined;
}
