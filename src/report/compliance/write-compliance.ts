import type { Compliance } from '../../compare/check.ts';
import type { Design } from '../../design/design.ts';
import { jsonFile, listFiles, type OutputFile } from '../report.ts';
import { complianceBcf } from './bcf.ts';
import { COMPLIANCE_FILES } from './files.ts';
import { compliancePage } from './page.ts';

export interface ComplianceOptions {
  title: string;
  timestamp: Date;
  /** In a bucket: what was checked against what. */
  basis?: string;
  /** Other files that the JSON lists. */
  extras?: OutputFile[];
}

/** A check that was rejected has no design, and gets only the page and the JSON. */
export async function writeCompliance(
  { compliance, design }: { compliance: Compliance; design?: Design },
  { title, timestamp, basis, extras = [] }: ComplianceOptions,
): Promise<OutputFile[]> {
  const { page, workbook, bcf, json } = COMPLIANCE_FILES;
  const files: OutputFile[] = [{ name: page, bytes: compliancePage(compliance, design, title, basis !== undefined) }];
  if (design) {
    const { complianceWorkbook } = await import('./workbook.ts');
    files.push({ name: workbook, bytes: await complianceWorkbook(compliance, workbook, timestamp) });
    files.push({ name: bcf, bytes: await complianceBcf(compliance, design, timestamp) });
  }
  files.push(...extras);
  return [...files, jsonFile(json, { ...compliance, basis, files: listFiles(files) })];
}
