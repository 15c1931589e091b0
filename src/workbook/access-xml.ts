import { getOrAdd } from '../support/collections.ts';
import type { WorkbookBuilder } from './builder.ts';
import type { Sheet } from './workbook.ts';
import { unescapeOffice } from './xlsx/strings.ts';
import { parseXml } from './xml.ts';

interface Table {
  sheet: Sheet;
  columns: Map<string, number>;
  rows: number;
}

/** Under `dataroot`, an element with children is a record of the table that it is named after. Records may nest. */
export function readAccessXml(text: string, builder: WorkbookBuilder): Promise<void> {
  const tables = new Map<string, Table>();
  const open: { name: string; text: string; record?: { table: Table; row: number } }[] = [];
  let inData = false;

  const newRecord = (name: string): { table: Table; row: number } => {
    const table = getOrAdd(tables, name, () => ({ sheet: builder.addSheet(name), columns: new Map(), rows: 0 }));
    return { table, row: ++table.rows };
  };

  return parseXml([Buffer.from(text)], {
    open(name) {
      const parent = open.at(-1);
      if (parent) parent.record ??= newRecord(parent.name);
      if (inData) open.push({ name: unescapeOffice(name), text: '' });
      inData ||= name === 'dataroot';
    },
    text(piece) {
      const element = open.at(-1);
      if (element && !element.record) element.text += piece;
    },
    close() {
      const field = open.pop();
      const record = open.at(-1)?.record;
      inData = field !== undefined;
      if (!field || field.record || !record) return;
      const { sheet, columns } = record.table;
      const column = getOrAdd(columns, field.name, () => columns.size);
      if (!sheet.rows[0]?.[column]) builder.put(sheet, 0, column, { value: field.name });
      builder.put(sheet, record.row, column, { value: field.text });
    },
  });
}
