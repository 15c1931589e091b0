import { fold } from '../../support/text.ts';
import { areaColumnOf, type FigureColumns, figureColumns } from './figures.ts';

const LONGEST_NAME = 60;

export function scenarioName(figures: FigureColumns): string {
  const column = areaColumnOf(figures);
  return (column?.heading ?? column?.title ?? '').replace(/\s*\(.*/, '').slice(0, LONGEST_NAME) || 'Program';
}

function isScenario(figures: FigureColumns): boolean {
  const column = areaColumnOf(figures);
  const { gross, rate, ofSurface, areaUnit, areaWord, areaHeading, productHolds } = figures.features;
  const holdsAreas = areaUnit || areaWord || areaHeading || productHolds;
  const isOfOtherAreas = gross || rate || ofSurface;
  if (!column || column.derivation || !holdsAreas || isOfOtherAreas) return false;
  const isDated = /\b20\d\d\b/.test(`${column.heading} ${column.title}`);
  return column.isAbout('existing', 'proposed') || isDated || (!!productHolds && !!column.heading);
}

/** The best reading of each other scenario that stands beside these figures, if they can be told apart by name. */
export function scenariosBeside(figures: FigureColumns, proposals: FigureColumns[]): FigureColumns[] {
  const found: FigureColumns[] = [];
  const taken = new Set([figures.unitArea, figures.totalArea]);
  const names = new Set([fold(scenarioName(figures))]);
  for (const other of areaColumnOf(figures) ? proposals.filter(isScenario) : []) {
    const area = areaColumnOf(other);
    if (taken.has(area) || names.has(fold(scenarioName(other)))) continue;
    // Another scenario's own quantities are no part of this one.
    const borrows =
      other.quantity &&
      other.quantity === figures.quantity &&
      (!!other.quantity.heading || other.quantity.isAbout('proposed', 'existing'));
    if (borrows && other.quantity?.heading !== area?.heading) continue;
    // Beside a plan with totals, a lone column of areas is likelier to be of whole lines.
    const isWhole = figures.totalArea && other.quantity && !other.totalArea && !area?.says('each');
    found.push(isWhole ? { ...other, unitArea: undefined, totalArea: area } : other);
    names.add(fold(scenarioName(other)));
    for (const column of figureColumns(other)) taken.add(column);
  }
  return found;
}
