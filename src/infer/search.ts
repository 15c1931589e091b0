import type { Attempt, Bench } from '../audit/attempt.ts';
import { type Audit, audit } from '../audit/audit.ts';
import type { Evidence } from '../audit/evidence/evidence.ts';
import { fingerprintOf } from '../audit/questions.ts';
import type { Finalist } from '../audit/reading.ts';
import { orRefusal, Refusal } from '../findings/refusal.ts';
import { agreement } from '../program/stated-total.ts';
import { totalsOf } from '../program/totals.ts';
import { sumBy } from '../support/collections.ts';
import { convertUnit } from '../support/units.ts';
import type { Workbook } from '../workbook/workbook.ts';
import { describePlan } from './draft/describe.ts';
import { draftMapping } from './draft/mapping.ts';
import { writeDraft } from './draft/write-draft.ts';
import { type Plan, proposePlans } from './propose/plans.ts';
import { tablesOn } from './propose/tables.ts';
import { type Features, MOST_COUNTED, pointsOf, scoreOf, THRESHOLDS } from './weights.ts';

export interface Inference {
  /** The winning draft, as applied and audited. */
  best: Audit;
  /** It comes first. No two give the same program. */
  finalists: Finalist[];
}

const MOST_FINALISTS = 7;
/** Each finalist is a whole reading, so a large program has fewer. */
const MOST_ROWS_TRIED = 30_000;
const UNREADABLE = [
  'number-unreadable',
  'number-is-date',
  'row-unread',
  'value-unlisted',
  'value-conflict',
  'quantity-missing',
];

/** Proposes readings of a workbook, applies and audits the best few, and ranks them; `undefined` if it holds no program. */
export async function infer(workbook: Workbook, bench: Bench, isThorough = false): Promise<Inference | undefined> {
  const sheets = workbook.sheets.filter(({ rows }) => rows.length > 0);
  const plans = proposePlans(sheets.flatMap((sheet) => tablesOn(sheet, sheets)));
  const verified: { audited: Audit; finalist: Finalist; plan: Plan }[] = [];
  let rowsTried = 0;
  for (const plan of plans) {
    const [leader] = verified;
    const margin = isThorough || (leader && isShaky(leader.audited)) ? THRESHOLDS.fallback : THRESHOLDS.finalist;
    const isOutOfReach = !!leader && plan.score < (leader.finalist.proposed ?? 0) - margin;
    const hasTriedEnough = verified.length >= MOST_FINALISTS || (!!leader && rowsTried > MOST_ROWS_TRIED);
    if (isOutOfReach || hasTriedEnough) break;
    const result = await verify(plan, workbook, bench);
    if (!result) continue;
    rowsTried += result.audited.evidence.trace.rows.length;
    verified.push({ ...result, plan });
    verified.sort((a, b) => b.finalist.score - a.finalist.score);
  }
  const [best] = verified;
  if (!best) return undefined;

  // Whether the summary is read too, or which of two units, is no question for the user.
  const isTwin = (plan: Plan, { evidence }: Audit): boolean =>
    plan.tables === best.plan.tables || isInOtherUnit(evidence, best.audited.evidence);
  const printOf = ({ evidence }: Audit): string => (verified.length > 1 ? fingerprintOf(evidence.model) : '');
  const prints = verified.map(({ audited, plan }) => printOf(isTwin(plan, audited) ? best.audited : audited));
  const finalists = verified
    .map(({ finalist }, at) => ({ ...finalist, print: prints[at] ?? '' }))
    .filter(({ print }, at) => prints.indexOf(print) === at)
    .map((finalist) => {
      const behind = best.finalist.score - finalist.score;
      return {
        ...finalist,
        isRival: behind <= THRESHOLDS.rival || (isShaky(best.audited) && behind <= THRESHOLDS.fallback),
      };
    });
  return { best: best.audited, finalists };
}

async function verify(
  plan: Plan,
  workbook: Workbook,
  bench: Bench,
): Promise<{ audited: Audit; finalist: Finalist } | undefined> {
  const written = JSON.parse(JSON.stringify(draftMapping(plan, workbook)));
  const attempt = await orRefusal(bench.attempt({ name: 'mapping.yaml', text: writeDraft(written) }));
  // Any other refusal is about this draft alone.
  if (attempt instanceof Refusal && ['limit-exceeded', 'scenario-unknown'].includes(attempt.findings[0]?.code ?? ''))
    throw attempt;
  if (attempt instanceof Refusal || attempt.model.lines().length === 0) return undefined;
  const audited = audit(attempt, bench);
  const { tables, totalsOfSheet } = audited.evidence;
  const features: Features = {
    ...plan.features,
    totalsConfirm: tables.every(({ lines }) => totalsOfSheet.coverAll(lines)),
    totalsDiffer: Math.min(MOST_COUNTED.totalsDiffer, differingTotals(attempt)),
    cellsUnreadable: Math.min(MOST_COUNTED.cellsUnreadable, unreadableCells(attempt)),
  };
  const finalist = {
    text: describePlan(plan),
    written,
    proposed: plan.score,
    score: scoreOf(features),
    points: pointsOf(features),
    print: '',
    isRival: false,
  };
  return { audited, finalist };
}

/** A sheet that gives its areas in both units has rounded each of them. */
const ROUNDING_OF_CONVERSION = 0.01;

function isInOtherUnit(one: Evidence, other: Evidence): boolean {
  const [a, b] = [totalsOf(one.model), totalsOf(other.model)];
  const converted = convertUnit(a.netArea ?? 0, a.areaUnit, b.areaUnit);
  return (
    a.areaUnit !== b.areaUnit &&
    a.rooms === b.rooms &&
    Math.abs(converted / (b.netArea ?? 0) - 1) < ROUNDING_OF_CONVERSION
  );
}

const differingTotals = ({ totals }: Attempt): number =>
  totals.filter((total) => agreement(total) === 'differs').length;

const unreadableCells = ({ findings }: Attempt): number => sumBy(UNREADABLE, (code) => findings.counts.get(code));

/** The sheet's own figures speak against it, or nothing says that its column holds areas. */
const isShaky = ({ evidence, doubts }: Audit): boolean =>
  evidence.hasMismatch || unreadableCells(evidence) > 1 || doubts.some(({ kind }) => kind === 'area-source');
