import { answerMark, assumedIn, revise } from '../audit/amend.ts';
import type { Conclusion } from '../audit/conclude.ts';
import type { Evidence } from '../audit/evidence/evidence.ts';
import { type Edit, editMapping } from '../mapping/edit/edit-mapping.ts';
import type { MappingFile } from '../mapping/language/parse-mapping.ts';
import { areaIn } from '../report/choices.ts';
import { counted } from '../support/text.ts';
import type { Workbook } from '../workbook/workbook.ts';
import { giveColumnRole, giveUnit } from './columns.ts';
import {
  type Correction,
  type MappingChange,
  Obstacle,
  type PointedSheet,
  type SheetCorrection,
} from './correction.ts';
import { giveRowsRole } from './rows.ts';
import { setHeader, setRange, setSheet } from './tables.ts';

interface Corrected extends Omit<MappingChange, 'edits'> {
  text: string;
}

/** What a file that was rejected starts from. */
const BLANK = 'version: 2\nname: pointed\ndrafted: unconfirmed\n';

/** The mapping after a correction. `conclusion` is the workbook as it is read now, if it can be. */
export function correct(
  correction: Correction,
  workbook: Workbook,
  conclusion: Conclusion | undefined,
  bundled: MappingFile[],
): Corrected {
  const evidence = conclusion?.attempt;
  if (correction.kind === 'confirm') return confirm(evidence?.mapping.origin.text ?? '', correction.answer);
  const hasRows = !!evidence && evidence.trace.rows.length > 0;
  const { edits, ...change } = changeFor(correction, workbook, hasRows ? evidence : undefined);
  const comment = commentOn(correction, change.sentence);
  const text = hasRows
    ? revise(evidence.mapping, edits, { bundled }, comment).text
    : editMapping(BLANK, edits, comment);
  const rivalry = conclusion?.review.questions.find(({ kind }) => kind === 'reading');
  if (!rivalry || choosesFigures(correction)) return { ...change, text };
  // Only inference knows the rival drafts, so the mapping has to say that the choice among them is open.
  const [taken, ...others] = rivalry.choices;
  const outcomes = others.map(({ totals }) => `${counted(totals.rooms, 'room')}, ${areaIn(totals)}`);
  const remark = `Assumed ${rivalry.id}=${taken?.id}: The file is read as the sheet shows, although other readings gave ${outcomes.join('; ')}.`;
  return { ...change, text: editMapping(text, [{ set: ['drafted'], to: 'unconfirmed' }], remark) };
}

function commentOn(correction: Correction, sentence: string): string | undefined {
  // A saved mapping drops the project's name, which a comment must not keep.
  if (correction.kind === 'project') return undefined;
  // The audit takes the rule under an answer for decided. A general rule is not, since it may take other rows next time.
  return correction.kind === 'rows' && !correction.like
    ? `${answerMark('pointed', correction.role)} ${sentence}`
    : sentence;
}

/** Whoever says where the table or its figures are has chosen among the readings. */
const choosesFigures = (correction: Correction): boolean =>
  correction.kind === 'range' ||
  (correction.kind === 'column' && ['quantity', 'unitArea', 'totalArea'].includes(correction.role));

function changeFor(
  correction: Exclude<Correction, { kind: 'confirm' }>,
  workbook: Workbook,
  evidence?: Evidence,
): MappingChange {
  if ('sheet' in correction) {
    const sheet = workbook.sheets[correction.sheet];
    if (!sheet) throw new Obstacle('The file has no such sheet.');
    return changeOnSheet(correction, { sheet, evidence });
  }
  if (!evidence) throw new Obstacle('First point at the column that has the names of the rooms.');
  if (correction.kind === 'scenario')
    return { sentence: `The scenario is "${correction.name}".`, edits: [{ set: ['scenario'], to: correction.name }] };

  const changed = (['name', 'number'] as const).filter(
    (key) => correction[key].trim() !== (evidence.program.project[key]?.value ?? ''),
  );
  const edits = changed.map((key): Edit => ({ set: ['project', key], to: correction[key].trim() || undefined }));
  const facts = changed.map(
    (key) => `${key} is ${correction[key].trim() ? `"${correction[key].trim()}"` : 'left out'}`,
  );
  return { sentence: `The project's ${facts.join(', and its ')}.`, edits };
}

function changeOnSheet(correction: SheetCorrection, subject: PointedSheet): MappingChange {
  switch (correction.kind) {
    case 'header':
      return setHeader(subject, correction.row);
    case 'range':
      return setRange(subject, correction.range, correction.isAnother);
    case 'column':
      return giveColumnRole(subject, correction.cell, correction.role);
    case 'unit':
      return giveUnit(subject, correction.cell, correction.unit);
    case 'rows':
      return giveRowsRole(subject, correction.range, correction.role, correction.like);
    case 'sheet':
      return setSheet(subject, correction.isRead);
  }
}

/** What a draft assumed becomes an answer. */
function confirm(text: string, answer: string): Corrected {
  return {
    sentence: `Confirmed: ${assumedIn(text).get(answer)}`,
    text: text.replaceAll(`# Assumed ${answer}:`, () => `# Answer ${answer}:`),
  };
}
