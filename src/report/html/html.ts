import { escapeMarkup } from '../../support/markup.ts';

/** Markup that is safe to put in a page as it is. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

/** `false` and `undefined` stand for nothing. */
export type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Html) return content.markup;
  return typeof content === 'object' ? content.map(render).join('') : escapeMarkup(String(content));
}

/** Escapes every value that is not itself `Html`. Attributes must be quoted. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((markup, part, index) => markup + render(values[index - 1]) + part));
}

/** Advice has the keys of a mapping between backticks. */
export const withCode = (advice: string): Content =>
  advice.split(/`([^`]+)`/).map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
