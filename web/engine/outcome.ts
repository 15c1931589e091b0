import { assumedIn } from '../../src/audit/amend.ts';
import type { Conclusion } from '../../src/audit/conclude.ts';
import type { Reading } from '../../src/audit/reading.ts';
import { confirmDraft } from '../../src/audit/remember.ts';
import type { Finding } from '../../src/findings/findings.ts';
import { Refusal } from '../../src/findings/refusal.ts';
import type { MappingFile } from '../../src/mapping/language/parse-mapping.ts';
import { agreement, type StatedTotal } from '../../src/program/stated-total.ts';
import { totalsOf } from '../../src/program/totals.ts';
import { widthsOf } from '../../src/report/column-widths.ts';
import { statusOf } from '../../src/report/report.ts';
import { OUTPUT_NAMES } from '../../src/stages/outputs.ts';
import { filledIndexes, maxBy } from '../../src/support/collections.ts';
import { memoizedWeakly } from '../../src/support/memo.ts';
import { formatNumber, inWords } from '../../src/support/text.ts';
import { type AreaUnit, formatArea } from '../../src/support/units.ts';
import type { Sheet, Workbook } from '../../src/workbook/workbook.ts';
import { cellsInDoubt } from './cells.ts';
import type { Recipe, SheetView, View } from './view.ts';

/** One reading of a file. A file that was rejected may still have a workbook, and the facts of the attempt. */
export interface ShownReading {
  recipe: Recipe;
  reading: Reading | Refusal;
  conclusion?: Conclusion;
  workbook?: Workbook;
}

const MOST_STATED = 200;
/** The remedies of these findings name a flag. The page offers a button "That is right" instead. */
const SETTLED_BY_A_YES = ['draft-unanswered', 'reading-unclear'];

export function viewOfReading({ recipe, reading, conclusion, workbook }: ShownReading): View {
  const sheets = workbook?.sheets.map((sheet) => sheetView(sheet, conclusion)) ?? [];
  if (reading instanceof Refusal) {
    const mapping = recipe.mapping && { ...recipe.mapping, isInferred: false };
    return { ...REJECTED, findings: reading.findings, sheets, mapping };
  }
  const { model, review } = reading;
  const findings = reading.findings.list();
  const text = conclusion?.written ?? conclusion?.attempt.mapping.origin.text ?? '';
  const { project, scenarios } = model.program;
  const unwritten = ['changes.json', ...(reading.sheets ? [] : ['mapping.yaml', 'review.xlsx'])];
  return {
    ...review,
    status: statusOf(findings, review),
    totals: totalsOf(model),
    questions: review.questions.map((question, at) => {
      const doubt = conclusion?.asked[at];
      return { ...question, cells: doubt ? cellsInDoubt(doubt, conclusion.attempt) : [] };
    }),
    assumptions: findings.flatMap((finding) => assumptionOf(finding, text)),
    findings: findings.filter(({ code, question }) => !question && !SETTLED_BY_A_YES.includes(code)),
    findingCounts: Object.fromEntries(reading.findings.counts),
    stated: statedView(reading.sheets?.totals ?? [], reading.sheets?.areaUnit ?? 'm2'),
    sheets,
    scenarios: scenarios.map(({ name }) => name),
    project: { name: project.name?.value ?? '', number: project.number?.value ?? '' },
    mapping: reading.sheets && { name: reading.sheets.mapping.name, text, isInferred: reading.sheets.isInferred },
    outputs: OUTPUT_NAMES.filter((name) => !unwritten.includes(name)),
  };
}

const REJECTED: View = {
  status: 'rejected',
  totals: null,
  questions: [],
  questionsWaiting: 0,
  assumptions: [],
  findings: [],
  findingCounts: {},
  decisions: [],
  stated: { count: 0, agreeing: 0, shown: [] },
  sheets: [],
  scenarios: [],
  project: { name: '', number: '' },
  outputs: ['report.html', 'report.json'],
};

function assumptionOf({ code, message, remedy, sheet, cell }: Finding, mapping: string): View['assumptions'] {
  if (!SETTLED_BY_A_YES.includes(code)) return [];
  const isInMapping = code === 'draft-unanswered';
  const answer = /`(?:--answer )?([^\s=`]+=[^\s`]+)`/.exec(isInMapping ? message : remedy)?.[1] ?? '';
  const text = isInMapping ? (assumedIn(mapping).get(answer) ?? message) : message;
  return [{ answer, text, isInMapping, place: { sheet, cell } }];
}

function statedView(totals: StatedTotal[], unit: AreaUnit): View['stated'] {
  const agrees = (total: StatedTotal): boolean => agreement(total) !== 'differs';
  const differing = totals.filter((total) => !agrees(total));
  const largestFirst = totals.filter(agrees).sort((a, b) => b.stated - a.stated);
  const shown = [...differing, ...largestFirst].slice(0, MOST_STATED).map((total) => {
    const amount = (value: number): string =>
      total.measure.endsWith('Area') ? formatArea(value, unit) : formatNumber(value);
    const { place, label, measure, stated, computed } = total;
    return {
      place,
      label: label || inWords(measure),
      stated: amount(stated),
      computed: amount(computed),
      agrees: agrees(total),
    };
  });
  return { count: totals.length, agreeing: largestFirst.length, shown };
}

const extentOf = memoizedWeakly((sheet: Sheet) => {
  const filled = filledIndexes(sheet.rows);
  const widest = maxBy(filled, (index) => sheet.rows[index]?.length ?? 0) ?? 0;
  return { rowCount: sheet.rows.length, columnCount: sheet.rows[widest]?.length ?? 0, widths: widthsOf(sheet, filled) };
});

function sheetView(sheet: Sheet, conclusion: Conclusion | undefined): SheetView {
  const { layout, ledger, tables = [] } = conclusion?.attempt ?? {};
  const isRead = layout?.blocks.some(({ grid }) => grid.sheet === sheet);
  const isLookedUp = !isRead && [...(ledger?.of(sheet)?.values() ?? [])].includes('line');
  return {
    name: sheet.name,
    isHidden: sheet.hidden,
    use: isRead ? 'read' : isLookedUp ? 'looked up' : 'left out',
    firstLine: tables.flatMap(({ sheets }) => sheets.get(sheet)?.[0]?.lead?.row ?? [])[0],
    ...extentOf(sheet),
  };
}

/** The mapping as it is handed out. A draft that was corrected and leaves no doubt is confirmed, as one that was answered is. */
export function finalMapping({ reading, conclusion }: ShownReading, bundled: MappingFile[]): string | undefined {
  if (!conclusion || reading instanceof Refusal) return undefined;
  const { attempt, written, asked } = conclusion;
  const isSettled = asked.length === 0 && !SETTLED_BY_A_YES.some((code) => reading.findings.counts.has(code));
  return written ?? (attempt.isGuessed && isSettled ? confirmDraft(attempt, { bundled }) : attempt.mapping.origin).text;
}
