import { type Column, headerOf, type Key } from './columns.ts';
import type { Cell, Row } from './formats.ts';
import type { Words } from './languages.ts';
import type { Plan } from './plan.ts';
import { type Department, type Line, sumOf } from './programs.ts';

const MARKUP_PERCENT = 30;
const COST_PER_AREA = { m2: 2850, ft2: 310 };
const OCCUPANTS = [2, 6, 1, undefined, 4];
const REMARKS = ['Daylight', undefined, 'Near the entrance, 2 doors', undefined, undefined, 'Ceiling 3 m; see note 1'];
const WITH_HEADING: Plan['grouping'][] = ['headings', 'stepped', 'repeated header'];

/** The rows of one sheet, added from the top so that formulas know their addresses. */
export class Table {
  readonly rows: Row[];
  readonly #plan: Plan;
  readonly #words: Words;
  readonly #columns: Column[];
  /** Sums stand under the lines' totals, or under the only area there is. */
  readonly #sumKey: Key;
  readonly #ranges: [first: number, last: number][] = [];

  constructor(plan: Plan, words: Words, columns: Column[], above: Row[]) {
    this.rows = [...above];
    this.#plan = plan;
    this.#words = words;
    this.#columns = columns;
    this.#sumKey = this.#has('total') ? 'total' : 'each';
  }

  addHeader(): void {
    this.rows.push(...headerOf(this.#plan, this.#words, this.#columns));
  }

  addDepartment({ name, lines }: Department): void {
    const { grouping, subtotals, hasGaps } = this.#plan;
    if (WITH_HEADING.includes(grouping)) this.#add({ [this.#columns[0].key]: name }, {}, true);
    if (grouping === 'repeated header') this.addHeader();
    const first = this.rows.length + (grouping === 'totals above' ? 2 : 1);
    this.#ranges.push([first, first + lines.length - 1]);
    if (grouping === 'totals above') this.#addSum(name, lines, this.#ranges.slice(-1));
    for (const [at, line] of lines.entries()) {
      const isNamed = grouping === 'column' || (grouping === 'sparse column' && at === 0);
      this.#addLine(line, at, isNamed ? name : undefined);
    }
    const label = subtotals === 'worded' ? `${this.#words.subtotal} ${name}` : undefined;
    if (subtotals !== 'none') this.#addSum(label, lines, this.#ranges.slice(-1));
    if (hasGaps) this.rows.push({ cells: [] });
  }

  addSummary(departments: Department[]): void {
    this.#ranges.push([this.rows.length + 1, this.rows.length + departments.length]);
    for (const { name, lines } of departments) this.#add({ department: name, total: sumOf(lines, 'total') });
  }

  addGrandTotal(lines: Line[]): void {
    const { grossing } = this.#plan;
    const { net, circulation, factor, gross } = this.#words;
    const [label, sum] = [this.#columns[0].key, this.#sumKey];
    const percent = (share: number) => (sumOf(lines, 'total') * share) / 100;
    this.#addSum(net, lines, this.#ranges);
    if (grossing === 'none') return;
    const [netCell, nextCell] = [this.#address(sum, this.rows.length), this.#address(sum, this.rows.length + 1)];
    if (grossing === 'markup') {
      const values = { [label]: `${circulation} ${MARKUP_PERCENT}%`, [sum]: percent(MARKUP_PERCENT) };
      this.#add(values, { [sum]: `${netCell}*${MARKUP_PERCENT}%` });
    } else {
      // Not through #add, which could put a unit after the factor.
      const values = { [label]: factor, [sum]: 1 + MARKUP_PERCENT / 100 };
      this.rows.push({ cells: this.#columns.map(({ key }) => ({ value: values[key] })) });
    }
    const formula = `${netCell}${grossing === 'markup' ? '+' : '*'}${nextCell}`;
    this.#add({ [label]: gross, [sum]: percent(100 + MARKUP_PERCENT) }, { [sum]: formula }, true);
  }

  #addLine(line: Line, at: number, department?: string) {
    const here = (key: Key) => this.#address(key, this.rows.length + 1);
    const noise = {
      occupants: OCCUPANTS[at % OCCUPANTS.length],
      cost: line.total * COST_PER_AREA[this.#plan.areaUnit],
      remarks: REMARKS[at % REMARKS.length],
    };
    const formulas = {
      quantity: this.#has('ground') ? `SUM(${here('ground')}:${here('second')})` : undefined,
      total: this.#has('quantity') && this.#has('each') ? `${here('quantity')}*${here('each')}` : undefined,
    };
    this.#add({ ...line, ...noise, department }, formulas);
  }

  #addSum(label: string | undefined, lines: Line[], ranges: [number, number][]) {
    const area = (key: Key, [first, last]: [number, number]) =>
      `${this.#address(key, first)}:${this.#address(key, last)}`;
    const formula = this.#has('total')
      ? `SUM(${ranges.map((range) => area('total', range))})`
      : ranges.map((range) => `SUMPRODUCT(${area('quantity', range)},${area('each', range)})`).join('+');
    const values = { [this.#columns[0].key]: label, [this.#sumKey]: sumOf(lines, 'total') };
    this.#add({ ...values, oldTotal: sumOf(lines, 'oldTotal') }, { [this.#sumKey]: formula }, true);
  }

  #add(values: Partial<Record<Key, Cell['value']>>, formulas: Partial<Record<Key, string>> = {}, isBold = false) {
    const cells = this.#columns.map(({ key, unit }) => ({
      // A count or an existing area of 0 is left blank.
      value: values[key] || undefined,
      formula: formulas[key],
      unit: this.#plan.header === 'none' ? unit : undefined,
    }));
    this.rows.push({ cells, isBold });
  }

  #has(key: Key) {
    return this.#columns.some((column) => column.key === key);
  }

  #address(key: Key, row: number) {
    return `${String.fromCharCode(65 + this.#columns.findIndex((column) => column.key === key))}${row}`;
  }
}
