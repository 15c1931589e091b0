import type { Environment } from '../../program/schema.ts';
import { figuresOf, type SumOf } from '../../program/tree.ts';
import { sumBy, unique } from '../../support/collections.ts';
import { formatRuns } from '../../support/text.ts';
import { hiddenRounding } from '../cells/read-number.ts';
import type { Row } from '../cells/row.ts';
import type { Stated } from '../tables/line-figures.ts';
import type { TracedContext } from '../trace.ts';

export interface Member {
  row: Row;
  line: Environment;
  stated: Stated[];
}

/** A row that speaks about lines. `at` is the number of lines above it. */
export interface Statement {
  row: Row;
  at: number;
  /** Its place among the statements. */
  index: number;
  /** What it names, if it is a heading. */
  group?: Environment;
}

/** Lines that a total or a factor covers. */
export interface Scope {
  lines: Environment[];
  /** Where they start among the members, if they are a run of them. */
  start?: number;
}

/** The rounding errors of a sum rarely exceed this many standard deviations. */
const DEVIATIONS = 2;
/** In a message, a longer list of rows is given by its first and last. */
const LONGEST_LIST_OF_ROWS = 30;

/** The lines of one table and the rows that sum them, in the order of the sheet. */
export class Tally {
  readonly context: TracedContext;
  readonly members: Member[] = [];
  readonly statements: Statement[] = [];
  readonly #byLine = new Map<Environment, Member>();

  constructor(context: TracedContext) {
    this.context = context;
  }

  add(row: Row, line: Environment, stated: Stated[]): void {
    const member = { row, line, stated };
    row.entry = line;
    this.members.push(member);
    this.#byLine.set(line, member);
  }

  state(row: Row, group?: Environment): void {
    this.statements.push({ row, at: this.members.length, index: this.statements.length, group });
  }

  /** Puts each of these headings among the lines, where it stands, so that totals and factors cover it too. */
  addAsLines(headings: Set<Statement>): void {
    if (headings.size === 0) return;
    const lines = this.members.splice(0);
    let taken = 0;
    for (const statement of this.statements) {
      for (const member of lines.slice(taken, statement.at)) this.members.push(member);
      taken = statement.at;
      statement.at = this.members.length;
      if (!statement.group || !headings.has(statement)) continue;
      const member = { row: statement.row, line: statement.group, stated: [] };
      this.members.push(member);
      this.#byLine.set(member.line, member);
    }
    for (const member of lines.slice(taken)) this.members.push(member);
  }

  run(start: number, end: number): Scope {
    return { start, lines: this.members.slice(start, end).map(({ line }) => line) };
  }

  statedOf(line: Environment, scenario: string): Stated | undefined {
    return this.#byLine.get(line)?.stated[this.context.scenarios.indexOf(scenario)];
  }

  rowOf(line: Environment): Row | undefined {
    return this.#byLine.get(line)?.row;
  }

  /** The fewest environments that hold exactly these lines, or `undefined` for the project where they are all that it has. */
  cover(lines: Environment[]): (Environment | undefined)[] {
    const { tree } = this.context;
    const counts = (each: Environment): boolean => tree.isGroup(each) || tree.isLine(each);
    const listed = new Set(lines);
    const covered = new Set(lines.filter((line) => !tree.ancestorsOf(line).some((each) => listed.has(each))));
    for (let grown = true; grown; ) {
      grown = false;
      for (const id of unique([...covered].map(({ parent }) => parent))) {
        const parent = tree.get('environments', id);
        const children = [...tree.childrenOf(id)];
        if (!parent || children.some((each) => !covered.has(each) && counts(each))) continue;
        for (const child of children) covered.delete(child);
        covered.add(parent);
        grown = true;
      }
    }
    // A program's only department keeps the factors of its own sheet; those of a summary are the project's.
    const fewest = this.members[0]?.row.band.table.holds === 'summary' ? 1 : 2;
    const isAll =
      covered.size >= fewest && [...tree.childrenOf(undefined)].every((each) => covered.has(each) || !counts(each));
    return isAll ? [undefined] : [...covered];
  }

  sum(measure: SumOf, scenario: string, lines: Environment[]): number {
    const { tree } = this.context;
    const amountOf = (each: Environment | undefined): number => tree.total(measure, scenario, each);
    if (measure === 'grossArea') return sumBy(this.cover(lines), amountOf);
    const listed = lines.some((line) => tree.isGroup(line)) ? new Set(lines.map(({ id }) => id)) : undefined;
    return sumBy(lines, (line) =>
      listed && tree.ancestorsOf(line).some(({ id }) => listed.has(id)) ? 0 : amountOf(line),
    );
  }

  /** How many figures lead from the net area of the last of these lines to its gross area. */
  grossingStepsOver(lines: Environment[], scenario: string): number {
    const { tree } = this.context;
    const steps = [tree.program.project, ...tree.pathTo(lines.at(-1))].flatMap(
      (owner) => figuresOf(owner, scenario)?.grossing ?? [],
    );
    return sumBy(steps, ({ kind, inputs }) => (kind === 'allowance' ? 0 : (inputs?.length ?? 1)));
  }

  /** Rounding errors of many rows mostly cancel, so they add up as independent errors do. */
  slackOf(lines: Environment[], scenario: string): number {
    const errors = lines.map((line) => {
      const stated = this.statedOf(line, scenario);
      return stated?.unit?.number
        ? hiddenRounding(stated.unit) * (stated.quantity?.number?.value ?? 1)
        : hiddenRounding(stated?.total);
    });
    return Math.min(
      sumBy(errors, (error) => error),
      DEVIATIONS * Math.sqrt(sumBy(errors, (error) => error ** 2)),
    );
  }

  describe(lines: Environment[]): string {
    const rows = lines.flatMap((line) => this.rowOf(line) ?? []);
    if (rows.length < lines.length || rows.some(({ band }) => band.table.layout !== 'rows'))
      return 'its lines add up to';
    const numbers = rows.map(({ index }) => index + 1);
    const runs = formatRuns(numbers);
    if (rows.length < 2) return rows.length === 1 ? `row ${runs} gives` : 'it has no lines, which gives';
    return runs.length < LONGEST_LIST_OF_ROWS
      ? `rows ${runs} add up to`
      : `the lines in rows ${numbers[0]}-${numbers.at(-1)} add up to`;
  }
}
