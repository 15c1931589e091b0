import type { Reading } from '../../audit/reading.ts';
import type { Changes } from '../../compare/diff.ts';
import type { Report } from '../report.ts';
import { adjacenciesSection } from './adjacencies.ts';
import { Anchors } from './anchors.ts';
import { areasSection } from './areas.ts';
import { changesSection } from './changes.ts';
import { decisionsSection } from './decisions.ts';
import { findingsSection } from './findings.ts';
import { needsSection } from './needs.ts';
import { page } from './page.ts';
import { questionsSection } from './questions.ts';
import { scenariosSection } from './scenarios.ts';
import { sheetsSection } from './sheets.ts';
import { totalsSection } from './totals.ts';
import { verdict } from './verdict.ts';

/** `report.html`. A rejected input has no reading. */
export function writeReport(report: Report, reading?: Reading, changes?: Changes): Buffer {
  const { model, sheets } = reading ?? {};
  const anchors = new Anchors(sheets?.workbook.sheets ?? [], report.findings, report.questions);
  const sections = [
    questionsSection(report, anchors, report.upload !== undefined),
    findingsSection(report, anchors),
    decisionsSection(report),
    changes && changesSection(changes),
    model && areasSection(model),
    model && sheets && totalsSection(sheets.totals, sheets.areaUnit, model),
    model && scenariosSection(model),
    model && adjacenciesSection(model),
    model && needsSection(model),
    sheets && sheetsSection(sheets.workbook.sheets, sheets.ledger, anchors),
  ];
  return page(model?.name ?? report.source.file, sections, verdict(report, sheets?.written !== undefined));
}
