import type { Environment } from '../../program/schema.ts';
import { append, groupBy, integers, maxBy } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import type { Scope, Statement, Tally } from './tally.ts';

const labelOf = ({ row }: Statement): string => fold(row.label?.value ?? '');

const wordsIn = (text: string): string[] => text.match(/[\p{L}\d]+/gu) ?? [];

/** The number of phrases grows with the square of the number of words. */
const MOST_WORDS = 30;
/** A shorter word, such as "of" or "A", is in a label by chance. */
const SHORTEST_NAME = 3;

/** Every run of words in a label that is long enough to be a name. */
function phrasesIn(label: string): string[] {
  const words = wordsIn(label).slice(0, MOST_WORDS);
  const phrases = words.flatMap((_, from) =>
    integers(from + 1, words.length).map((to) => words.slice(from, to).join(' ')),
  );
  return phrases.filter(({ length }) => length >= SHORTEST_NAME);
}

/**
 * Sheets do not say what a total covers. It is the lines since the last total, a group that is still open, several
 * subtotals, or the table. This lists what a row may cover, from the likeliest; the arithmetic then chooses.
 */
export class Scopes {
  readonly #tally: Tally;
  /** Where the scopes of earlier totals start, but for those inside a later one. */
  readonly #starts: number[] = [];
  #end = 0;
  readonly #labels: Map<string, Statement[]>;
  readonly #byPosition: Map<number, Statement[]>;
  readonly #groups = new Map<Environment, Environment[]>();
  readonly #groupsByName: Map<string, Environment[]>;
  /** What the row just above covers, if no line has come since. */
  last: Scope | undefined;

  constructor(tally: Tally) {
    this.#tally = tally;
    this.#labels = groupBy(
      tally.statements.filter(({ row }) => row.role !== 'heading'),
      labelOf,
    );
    this.#byPosition = groupBy(tally.statements, ({ at }) => at);
    for (const { line } of tally.statements.length > 0 ? tally.members : []) {
      for (const group of this.#groupsOf(line)) append(this.#groups, group, line);
    }
    this.#groupsByName = groupBy(this.#groups.keys(), ({ name }) => wordsIn(fold(name.value)).join(' '));
  }

  #groupsOf(line: Environment): Environment[] {
    const { tree } = this.#tally.context;
    const places = tree.pathTo(tree.inherited(line, 'place'));
    const zones = tree.pathTo(tree.inherited(line, 'zone'));
    return places.concat(zones, tree.ancestorsOf(line));
  }

  /** Moves on to a row. */
  reach({ at }: Statement): void {
    if (at > this.#end) this.last = undefined;
  }

  /** Records what a total or a factor has covered. */
  close(scope: Scope, { at }: Statement): void {
    const { start } = scope;
    if (start !== undefined) {
      this.#starts.length = this.#starts.findLastIndex((each) => each < start) + 1;
      this.#starts.push(start);
    }
    [this.last, this.#end] = [scope, at];
  }

  /** A row that no line follows and whose label comes once sums up the table, not just its last group. */
  isFinal(statement: Statement): boolean {
    const { members, statements } = this.#tally;
    if (statement.at < members.length || (this.#labels.get(labelOf(statement))?.length ?? 0) > 1) return false;
    const alike = statements.filter(({ row }) => row.role === statement.row.role);
    return alike.at(-1) === statement && (this.last !== undefined || alike.length === 1);
  }

  /** The lines from a heading or a total down to the next of its kind. */
  below(statement: Statement): Scope {
    const { statements, members } = this.#tally;
    const { row, at, group } = statement;
    if (group) {
      const inside = (index: number): boolean => this.#groupsOf(members[index]?.line ?? group).includes(group);
      let end = at;
      const reopened = (index: number): boolean =>
        index > at && this.#byPosition.get(index)?.some((each) => each.group === group) === true;
      while (end < members.length && inside(end) && !reopened(end)) end++;
      return this.#tally.run(at, end);
    }
    const next = statements.find((each, index) => index > statement.index && each.row.rule === row.rule);
    return this.#tally.run(at, next?.at ?? members.length);
  }

  *candidates(statement: Statement): Generator<Scope> {
    const tally = this.#tally;
    const { row, at } = statement;
    const program = (): Scope => ({ lines: [...tally.context.tree.childrenOf(undefined)] });
    const groupStarts = this.#groupStarts(at);
    const stated = {
      program,
      table: () => tally.run(0, tally.members.length),
      below: () => this.below(statement),
      group: () => tally.run(groupStarts[0] ?? 0, at),
    };
    if (row.rule?.of) return yield stated[row.rule.of]();

    const named = this.#named(statement);
    if (named) yield named;
    if (at === 0 || (!named && this.isFinal(statement) && row.role === 'total')) {
      yield stated.table();
    } else {
      if (this.last && row.role !== 'total') yield this.last;
      const run = at > this.#end ? this.#end : undefined;
      if (run !== undefined) yield tally.run(run, at);
      for (const start of this.#startsFromNearest(groupStarts)) if (start !== run) yield tally.run(start, at);
    }
    yield program();
  }

  /** The starts of open groups and of earlier totals, then the table's. Few are ever asked for, so none is listed ahead. */
  *#startsFromNearest(groupStarts: number[]): Generator<number> {
    for (let [at, start] = [this.#starts.length - 1, Infinity]; start > 0; ) {
      while ((this.#starts[at] ?? 0) >= start) at--;
      start = Math.max(this.#starts[at] ?? 0, groupStarts.find((each) => each < start) ?? 0);
      yield start;
    }
  }

  /** Where each group around the last line starts, from the innermost. */
  #groupStarts(at: number): number[] {
    const { members } = this.#tally;
    const last = members[at - 1]?.line;
    const starts = (last ? this.#groupsOf(last) : [])
      .filter(({ kind }) => kind !== 'suite')
      .map((group) => {
        const lines = this.#groups.get(group) ?? [];
        let [start, index] = [at - 1, last ? lines.lastIndexOf(last) : 0];
        while (start > 0 && members[start - 1]?.line === lines[--index]) start--;
        return start;
      });
    return starts.sort((a, b) => b - a);
  }

  /** "Total Surgery" covers Surgery, wherever it stands. */
  #named(statement: Statement): Scope | undefined {
    const label = labelOf(statement);
    const near = this.#tally.members[statement.at - 1]?.line;
    const named = phrasesIn(label).flatMap((phrase) => this.#groupsByName.get(phrase) ?? []);
    const longest = (groups: Environment[]): Environment | undefined =>
      maxBy(groups, ({ name }) => wordsIn(fold(name.value)).join(' ').length);
    const open = near && !this.last ? this.#groupsOf(near).filter((each) => named.includes(each)) : [];
    const group = longest(open) ?? (this.#labels.get(label)?.length === 1 ? longest(named) : undefined);
    const lines = group && this.#groups.get(group);
    if (!lines) return undefined;
    const start = statement.at - lines.length;
    return this.#tally.members[start]?.line === lines[0] && near === lines.at(-1) ? { lines, start } : { lines };
  }
}
