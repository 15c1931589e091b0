import type { Path } from '../../mapping/language/explain-issue.ts';
import type { Mapping } from '../../mapping/language/parse-mapping.ts';
import { isExcepted, selectSheets } from '../../mapping/layout/locate.ts';
import { isTiedTo } from '../../mapping/select.ts';
import { fold } from '../../support/text.ts';
import type { Evidence } from './evidence.ts';
import type { UnreadTable } from './unread.ts';

/**
 * A person's `sheets`, `range` and `after` leave the rest out on purpose. A draft has only seen one project, so it
 * leaves out on purpose only the sheets that it names under `except`.
 */
export function isLeftOutOnPurpose(evidence: Evidence, { sheet, beside }: UnreadTable): boolean {
  const { mapping, workbook, isDrafted } = evidence;
  if (beside)
    return !isDrafted && (!!beside.block.table.range || (beside.side === 'above' && !!beside.block.table.after));
  if (isChosenForAnotherFile(evidence, sheet.name)) return false;
  const tables = mapping.tables.filter(({ holds }) => holds === 'spaces');
  if (!isDrafted) return tables.every((table) => !selectSheets(workbook, table).includes(sheet));
  const isNamed = tables.some((table) => isExcepted(table, sheet));
  return isNamed && (!evidence.isGuessed || isAnswered(evidence, sheet.name));
}

const isAnswered = ({ mapping }: Evidence, name: string): boolean =>
  !!mapping.settled?.some((entry) => entry.for.some((subject) => fold(subject) === fold(name)));

/** Which of several options counts is a fact about one project. */
function isChosenForAnotherFile({ mapping: { settled = [] }, program }: Evidence, name: string): boolean {
  const files = settled.flatMap((entry) => (entry.for.some((each) => fold(each) === fold(name)) && entry.file) || []);
  return files.length > 0 && !files.some((file) => isTiedTo(file, program.source.file));
}

/** Whether the line of a setting has the comment of an answer above it. */
export function isAnswerAt(mapping: Mapping, path: Path): boolean {
  const { line } = mapping.locate(path);
  return /^\s*# (Answer|Assumed) /.test(mapping.origin.text.split('\n')[line - 2] ?? '');
}
