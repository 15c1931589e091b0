import { cellOfRuns, type Run } from '../rich-text.ts';
import type { Cell, Style } from '../workbook.ts';

/** How text is set. What is absent is inherited. */
export interface InheritedFont {
  bold?: boolean;
  struck?: boolean;
  raised?: boolean;
}

export type FontRun = Run & InheritedFont;

/** A cell is bold if all of its text is. */
export function cellOfFontRuns(runs: FontRun[], style: Style | undefined): Cell {
  const bold = runs.every((run) => run.bold || run.text.trim() === '');
  return cellOfRuns(runs, bold === !!style?.bold ? style : { ...style, bold: bold || undefined });
}

/** Semibold, in the scale that CSS and OpenDocument share. */
const LIGHTEST_BOLD = 600;

export const isBoldWeight = (weight: string): boolean => weight.startsWith('bold') || Number(weight) >= LIGHTEST_BOLD;

const POINTS: Record<string, number> = { pt: 1, px: 0.75, pc: 12, em: 12, rem: 12, in: 72, cm: 28.35, mm: 2.835 };

/** A length such as `0.5cm`, in points. */
export function pointsIn(length: string | undefined): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?|\.\d+)([a-z]*)$/.exec(length ?? '') ?? [];
  return amount === undefined ? undefined : Number(amount) * (POINTS[unit] ?? 0);
}

/** One level of indentation in points: LibreOffice's is the widest, and less than the narrowest is only padding. */
const [NARROWEST_STEP, WIDEST_STEP] = [4, 10];

/** Programs differ in how far a level is set in, so a file's smallest margin is taken for one level. */
export function indentScale(margins: number[]): (margin: number) => number | undefined {
  const step = margins.reduce((least, each) => (each < NARROWEST_STEP ? least : Math.min(least, each)), WIDEST_STEP);
  return (margin) => (margin < NARROWEST_STEP ? undefined : Math.round(margin / step));
}
