import { getOrAdd } from '../support/collections.ts';
import { isDeletedTable } from './access/deleted.ts';
import { type Declaration, interpretField } from './access/xml-fields.ts';
import type { WorkbookBuilder } from './builder.ts';
import type { Sheet } from './workbook.ts';
import { unescapeOffice } from './xlsx/strings.ts';
import { type Attributes, attributeByLocalName, parseXml } from './xml.ts';

interface XmlTable {
  sheet: Sheet;
  columns: Map<string, number>;
  rows: number;
}

interface XmlRecord {
  table: XmlTable;
  row: number;
}

interface Element {
  name: string;
  text: string;
  isDeleted: boolean;
  record?: XmlRecord;
  /** Access wraps each of a field's several values in a `Value`. Its text waits here until it is known whether this is a record. */
  value?: string;
}

const fieldKey = (table: string, field: string): string => `${table}\n${field}`;

/** Under `dataroot`, an element with children is a record of the table that it is named after. Records may nest. */
export async function readAccessXml(text: string, builder: WorkbookBuilder): Promise<void> {
  const tables = new Map<string, XmlTable>();
  const schema = new Schema();
  const open: Element[] = [];
  let inData = false;

  function recordOf(element: Element): XmlRecord {
    if (element.record) return element.record;
    const { name, value } = element;
    const table = getOrAdd(tables, name, () => ({ sheet: builder.addSheet(name), columns: new Map(), rows: 0 }));
    element.record = { table, row: ++table.rows };
    if (value !== undefined) put(element.record, 'Value', value);
    return element.record;
  }

  function put({ table: { sheet, columns }, row }: XmlRecord, field: string, value: string): void {
    const column = getOrAdd(columns, field, () => columns.size);
    if (!sheet.rows[0]?.[column]) builder.put(sheet, 0, column, { value: field });
    const earlier = sheet.rows[row]?.[column];
    // Several values of one field get a line each, as if they had been typed into one cell.
    if (earlier && value.trim() !== '') earlier.value = `${earlier.value}\n${value}`;
    else builder.put(sheet, row, column, { value });
  }

  await parseXml([Buffer.from(text)], {
    open(tag, attributes) {
      if (!inData) {
        schema.open(tag, attributes());
        inData = tag === 'dataroot';
        return;
      }
      const [name, parent] = [unescapeOffice(tag), open.at(-1)];
      const isDeleted = parent?.isDeleted || isDeletedTable(name);
      const mayBeOneOfSeveral = name === 'Value' && open.length > 1 && parent?.value === undefined;
      if (parent && !isDeleted && !mayBeOneOfSeveral) recordOf(parent);
      open.push({ name, text: '', isDeleted });
    },
    text(piece) {
      const element = open.at(-1);
      if (element && !element.record) element.text += piece;
    },
    close(tag) {
      if (!inData) return schema.close(tag);
      const [field, parent] = [open.pop(), open.at(-1)];
      inData = field !== undefined;
      if (!field || field.record || field.isDeleted || !parent) return;
      if (parent.record) put(parent.record, field.name, field.value ?? field.text);
      else parent.value = field.text;
    },
  });

  for (const [name, { sheet, columns }] of tables) {
    for (const [field, column] of columns)
      await interpretField(sheet, column, schema.fields.get(fieldKey(name, field)) ?? {});
  }
}

/** The schema that an export may have before its data: an `element` for each table, and in it one for each field. */
class Schema {
  readonly fields = new Map<string, Declaration>();
  readonly #path: string[] = [];

  open(tag: string, attributes: Attributes): void {
    if (tag === 'element') this.#path.push(unescapeOffice(attributes.name ?? ''));
    const [table, field] = this.#path.slice(-2);
    if (table === undefined || field === undefined) return;
    const declaration = getOrAdd(this.fields, fieldKey(table, field), (): Declaration => ({}));
    if (tag === 'element') declaration.jetType = attributeByLocalName(attributes, 'jetType');
    if (tag === 'fieldProperty' && attributes.name === 'TextFormat') declaration.isRich = attributes.value === '1';
  }

  close(tag: string): void {
    if (tag === 'element') this.#path.pop();
  }
}
