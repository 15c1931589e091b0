import {
  type CST,
  type Document,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  type Node,
  Parser,
  parseDocument,
} from 'yaml';
import type { Path } from '../language/explain-issue.ts';
import { isRecord, plain } from './edit-data.ts';

/** A key with its value, or an item with its dash. It ends before any comment that follows it. */
export interface YamlEntry {
  key: string | number;
  value: Node | undefined;
  start: number;
  end: number;
}

export const MERGE_KEY = '<<';

/** YAML text that ends with a line break, and where things are in it. */
export class YamlText {
  readonly text: string;
  readonly document: Document;

  constructor(text: string) {
    this.text = text;
    this.document = parseDocument(text, { keepSourceTokens: true, merge: true, logLevel: 'silent' });
  }

  /** Undefined if the text is not valid YAML. */
  get data(): unknown {
    try {
      return this.document.errors.length > 0 ? undefined : plain(this.document.toJS());
    } catch {
      return undefined;
    }
  }

  get lineBreak(): string {
    return /\r?\n/.exec(this.text)?.[0] ?? '\n';
  }

  entriesOf(node: unknown): YamlEntry[] {
    if (!isCollection(node)) return [];
    const tokens: CST.CollectionItem[] = node.srcToken && 'items' in node.srcToken ? node.srcToken.items : [];
    const marks = tokens.map(({ start }) =>
      start.find(({ type }) => /^(seq-item|explicit-key)-ind$|^(anchor|tag)$/.test(type)),
    );
    return node.items.map((item, index) => {
      const [first, last] = (isPair(item) ? [item.key, item.value] : [item, item]).map((each) =>
        isNode(each) ? each : undefined,
      );
      return {
        key: isMap(node) && isScalar(first) ? nameOf(first.value) : index,
        value: last,
        start: marks[index]?.offset ?? first?.range?.[0] ?? 0,
        end: this.endOf(last ?? first),
      };
    });
  }

  /** Follows neither aliases nor merge keys. */
  entryAt(path: Path): YamlEntry | undefined {
    if (path.length === 0) {
      const value = this.document.contents ?? undefined;
      return { key: '', value, start: value?.range?.[0] ?? 0, end: this.endOf(value) };
    }
    const parent = this.entryAt(path.slice(0, -1))?.value;
    const wanted = isSeq(parent) ? path.at(-1) : String(path.at(-1));
    return this.entriesOf(parent).find(({ key }) => key === wanted);
  }

  private endOf(node: Node | undefined): number {
    const last = isCollection(node) && !node.flow ? this.entriesOf(node).at(-1) : undefined;
    if (last) return last.end;
    const end = node?.range?.[1] ?? 0;
    // A block of text holds its last line break.
    return this.text[end - 1] === '\n' ? end - (this.text[end - 2] === '\r' ? 2 : 1) : end;
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  nextLine(offset: number): number {
    return this.text.indexOf('\n', offset) + 1 || this.text.length;
  }

  /** What stands before the offset on its line. */
  before(offset: number): string {
    return this.text.slice(this.lineStart(offset), offset);
  }

  /** What stands from the offset to the end of its line. */
  after(offset: number): string {
    return this.text.slice(offset, this.nextLine(offset)).replace(/\r?\n$/, '');
  }

  indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.after(this.lineStart(offset)))?.[0] ?? '';
  }

  /** Comments in the part that is replaced move to lines of their own, above it. */
  splice(from: number, to: number, replacement: string): YamlText {
    const indent = this.indentAt(from);
    const kept = commentsIn([...new Parser().parse(this.text)])
      .filter(({ offset }) => offset >= from && offset < to)
      .sort((a, b) => a.offset - b.offset)
      .map(({ source }) => `${indent}${source}\n`);
    const middle = [...kept, this.before(from), replacement].join('').replace(/\r?\n/g, this.lineBreak);
    return new YamlText(this.text.slice(0, this.lineStart(from)) + middle + this.text.slice(to));
  }

  insert(offset: number, text: string): YamlText {
    return this.splice(offset, offset, text);
  }
}

const nameOf = (key: unknown): string => (typeof key === 'symbol' ? MERGE_KEY : String(key ?? ''));

function commentsIn(token: unknown): { offset: number; source: string }[] {
  if (Array.isArray(token)) return token.flatMap(commentsIn);
  if (!isRecord(token)) return [];
  if (token.type === 'comment') return [{ offset: Number(token.offset), source: String(token.source) }];
  return commentsIn(Object.values(token));
}
