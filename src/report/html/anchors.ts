import type { Finding } from '../../findings/findings.ts';
import { formatCell, formatReference, type Place, type Position } from '../../support/address.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import { positionOf } from '../marks.ts';
import { type Content, html } from './html.ts';

/** The ids by which findings and cells link to each other. None holds a user's text. */
export class Anchors {
  readonly #sheets: Map<string | undefined, number>;
  readonly #findings: Map<Finding, number>;

  constructor(sheets: Sheet[], findings: Finding[]) {
    this.#sheets = new Map(sheets.map(({ name }, index) => [name, index + 1]));
    this.#findings = new Map(findings.map((finding, index) => [finding, index + 1]));
  }

  ofCell(sheet: string | undefined, at: Position): string {
    return `s${this.#sheets.get(sheet)}-${formatCell(at)}`;
  }

  ofFinding(finding: Finding): string {
    return `f${this.#findings.get(finding)}`;
  }

  /** A finding's place, as a link if it is a cell of the workbook. */
  link(finding: Finding): Content {
    const at = this.#sheets.has(finding.sheet) && positionOf(finding);
    return at ? html`<a href="#${this.ofCell(finding.sheet, at)}">${placeText(finding)}</a>` : placeText(finding);
  }
}

export const placeText = ({ sheet, cell }: Place): string =>
  sheet && cell ? formatReference(sheet, cell) : (sheet ?? cell ?? '');
