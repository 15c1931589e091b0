import type { StatedTotal } from '../../program/stated-total.ts';
import type { Reading } from '../../read-program.ts';
import { positionOf } from '../marks.ts';
import type { Report } from '../report.ts';
import { adjacenciesSection } from './adjacencies.ts';
import { Anchors } from './anchors.ts';
import { areasSection } from './areas.ts';
import { findingsSection } from './findings.ts';
import { needsSection } from './needs.ts';
import { page } from './page.ts';
import { scenariosSection } from './scenarios.ts';
import { sheetsSection } from './sheets.ts';
import { totalsSection } from './totals.ts';
import { verdict } from './verdict.ts';

/** `report.html`. A rejected input has no reading. */
export function writeReport(report: Report, reading?: Reading): Buffer {
  const { model, sheets } = reading ?? {};
  const anchors = new Anchors(sheets?.workbook.sheets ?? [], report.findings);
  const fates = new Map(sheets?.workbook.sheets.map((sheet) => [sheet.name, sheets.ledger.of(sheet)]));
  const isOfLine = ({ place }: StatedTotal): boolean =>
    fates.get(place.sheet ?? '')?.get(positionOf(place)?.row ?? -1) === 'line';
  const sections = [
    findingsSection(report, anchors),
    model && areasSection(model),
    sheets && totalsSection(sheets.totals, sheets.areaUnit, isOfLine),
    model && scenariosSection(model),
    model && adjacenciesSection(model),
    model && needsSection(model),
    sheets && sheetsSection(sheets.workbook.sheets, sheets.ledger, report.findings, anchors),
  ];
  return page(model?.name ?? report.source.file, sections, verdict(report));
}
