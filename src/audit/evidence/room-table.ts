import type { Row } from '../../mapping/cells/row.ts';
import type { Field } from '../../mapping/language/fields.ts';
import type { Mapping, Written } from '../../mapping/language/parse-mapping.ts';
import type { Table } from '../../mapping/language/schema.ts';
import { sourcesIn } from '../../mapping/language/source.ts';
import { sourcesOf } from '../../mapping/layout/wanted.ts';
import type { Tree } from '../../program/tree.ts';
import { groupBy, unique } from '../../support/collections.ts';
import type { Sheet } from '../../workbook/workbook.ts';
import { type AuditedColumn, auditedColumnsOf } from './columns.ts';
import { AuditedRow, isLine } from './rows.ts';

/** A mapping's table of spaces, with all that it read on any sheet. */
export class RoomTable {
  readonly table: Table;
  /** Its place among the mapping's tables, and its keys as they are written there. */
  readonly index: number;
  readonly written: Written;
  readonly scenario: string;
  readonly rows: AuditedRow[] = [];
  readonly lines: AuditedRow[];
  readonly columns: AuditedColumn[];
  readonly sheets: Map<Sheet, AuditedRow[]>;

  constructor(mapping: Mapping, table: Table, rows: Row[], tree: Tree) {
    this.table = table;
    this.index = mapping.tables.indexOf(table);
    this.written = Object(mapping.written.tables)[this.index];
    this.scenario = tree.program.scenario;
    for (const row of rows) this.rows.push(new AuditedRow(row, tree, this.rows.at(-1)));
    this.lines = this.rows.filter((row) => isLine(row) && row.line);
    this.columns = auditedColumnsOf(unique(rows.map(({ band }) => band)), this.lines);
    this.sheets = groupBy(this.lines, ({ sheet }) => sheet);
  }

  /** Whether the mapping gives the field a source, in the exported scenario. */
  maps(field: Field): boolean {
    return sourcesOf(this.table, field, this.scenario) !== undefined;
  }

  /** The column that a field is read from, in the exported scenario. */
  columnOf(field: Field): AuditedColumn | undefined {
    const [source] = sourcesOf(this.table, field, this.scenario) ?? [];
    return this.columns.find(
      ({ band, index }) => source && (band.columnOf(source, this.scenario) ?? band.columnOf(source)) === index,
    );
  }

  /** The column of the lines' totals, or else that of the area of one room. */
  get areaColumn(): AuditedColumn | undefined {
    return this.columnOf('totalArea') ?? this.columnOf('unitArea');
  }

  get otherColumns(): AuditedColumn[] {
    return this.columns.filter(({ isMapped }) => !isMapped);
  }

  get namesSheets(): boolean {
    return [...sourcesIn(Object.values(this.table.fields).flat())].some(({ sheetName }) => sheetName);
  }
}
