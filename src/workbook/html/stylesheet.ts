import { append } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { type Look, lookOfDeclarations } from './declarations.ts';
import { attributeOf, type Element, isElement, type ParsedPage, rawTextOf } from './parse-page.ts';

const BOLD_TAGS = 'b strong th h1 h2 h3 h4 h5 h6';
const BLOCK_TAGS = `address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table tr ul`;

/** What a browser does without being told. */
const TAG_LOOKS = new Map<string, Look>();
for (const [tags, look] of [
  [BOLD_TAGS, { bold: true }],
  [BLOCK_TAGS, { block: true }],
  ['s strike del', { struck: true }],
  ['sup', { raised: true }],
  ['pre textarea', { keepsLines: true }],
] as const) {
  for (const tag of tags.split(/\s+/)) TAG_LOOKS.set(tag, { ...TAG_LOOKS.get(tag), ...look });
}

interface StyleRule {
  /** From the element outwards: `tr.total > td` is `[['td'], ['>'], ['tr', '.total']]`. */
  steps: string[][];
  specificity: number;
  order: number;
  look: Look;
}

/** Tags, classes and ids, inside one another. A rule with any other selector is passed over. */
const SIMPLE_SELECTOR = /^[\w\s.#>-]+$/;
const WEIGHTS: Record<string, number> = { '#': 10_000, '.': 100 };
const FOR_EVERY_SCREEN = /^(only )?(all|screen)?(\s*,|$)/i;

/** The page's own CSS: its `style` elements and attributes. No linked file is fetched. */
export class Stylesheet {
  readonly isFromExcel: boolean;
  /** By one tag, class or id that the element must have. */
  readonly #rules = new Map<string, StyleRule[]>();
  readonly #inline = memoized(lookOfDeclarations);
  #count = 0;

  constructor({ styleElements, isFromExcel }: ParsedPage) {
    this.isFromExcel = isFromExcel;
    for (const element of styleElements) {
      if (!FOR_EVERY_SCREEN.test(attributeOf(element, 'media') ?? '')) continue;
      for (const [selectors, declarations] of rulesIn(rawTextOf(element))) {
        const look = lookOfDeclarations(declarations);
        if (Object.keys(look).length === 0) continue;
        for (const selector of selectors.split(',')) this.#add(selector.trim().toLowerCase(), look);
      }
    }
  }

  /** What is set on the element itself, without what it inherits. */
  lookOf(element: Element): Look {
    const look = { ...TAG_LOOKS.get(element.tagName) };
    if (attributeOf(element, 'hidden') !== undefined) look.absent = true;
    if (this.#count > 0) {
      const rules = namesOf(element)
        .flatMap((name) => this.#rules.get(name) ?? [])
        .filter(({ steps }) => matches(element, steps))
        .sort((a, b) => a.specificity - b.specificity || a.order - b.order);
      for (const rule of rules) Object.assign(look, rule.look);
    }
    const inline = attributeOf(element, 'style');
    return inline ? Object.assign(look, this.#inline(inline)) : look;
  }

  #add(selector: string, look: Look): void {
    if (!SIMPLE_SELECTOR.test(selector)) return;
    const steps = (selector.match(/>|[^\s>]+/g) ?? []).map((step) => step.split(/(?=[.#])/)).reverse();
    const specificity = steps.flat().reduce((sum, name) => sum + (WEIGHTS[name.charAt(0)] ?? Number(name !== '>')), 0);
    append(this.#rules, steps[0]?.at(-1) ?? '', { steps, specificity, order: this.#count++, look });
  }
}

/** The selectors and declarations of each rule that holds on any screen, so not those for print or for phones. */
function* rulesIn(css: string): Iterable<[selectors: string, declarations: string]> {
  const open: string[] = [];
  const bare = css.replace(/\/\*.*?(\*\/|$)|<!--|-->|<!\[CDATA\[|\]\]>/gs, '');
  for (const [, text = '', brace] of bare.matchAll(/([^{}]*)([{}]|$)/g)) {
    // What ends in a semicolon before a selector, such as an import, is no part of it.
    if (brace === '{') open.push(text.slice(text.lastIndexOf(';') + 1).trim());
    const selectors = brace === '}' ? open.pop() : undefined;
    if (selectors && open.every((outer) => FOR_EVERY_SCREEN.test(outer.replace(/^@media\s*/i, ''))))
      yield [selectors, text];
  }
}

function namesOf(element: Element): string[] {
  const [classes, id] = [attributeOf(element, 'class'), attributeOf(element, 'id')];
  const names = [element.tagName];
  if (classes) for (const name of classes.toLowerCase().split(/\s+/)) names.push(`.${name}`);
  if (id) names.push(`#${id.toLowerCase()}`);
  return names;
}

const parentOf = ({ parentNode }: Element): Element | undefined =>
  parentNode && isElement(parentNode) ? parentNode : undefined;

function matches(element: Element, [step = [], ...outer]: string[][]): boolean {
  const names = namesOf(element);
  if (!step.every((name) => names.includes(name))) return false;
  if (outer.length === 0) return true;
  const parent = parentOf(element);
  if (outer[0]?.[0] === '>') return !!parent && matches(parent, outer.slice(1));
  for (let ancestor = parent; ancestor; ancestor = parentOf(ancestor)) {
    if (!matches(ancestor, outer.slice(0, 1))) continue;
    // Without a `>`, what fails for the nearest such ancestor fails for those beyond it.
    const isMatch = matches(ancestor, outer);
    if (isMatch || outer[1]?.[0] !== '>') return isMatch;
  }
  return false;
}
