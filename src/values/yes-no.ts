import { fold } from '../support/text.ts';

const YES = /^(y|yes|true|x|ja?|oui|si|sim|да|是|有|はい|1|[✓✔☑☒■●○◯•]\ufe0f?)$/;
const NO = /^(n|no|false|nein|nee|nej|nei|non|nao|нет|否|無|无|いいえ|0|[-□☐✗✘×])$/;

export function parseYesNo(text: string): boolean | undefined {
  const mark = fold(text);
  return YES.test(mark) ? true : NO.test(mark) ? false : undefined;
}
