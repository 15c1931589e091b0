import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Problem } from '../../engine/view.ts';
import { workbench } from '../state/hooks.ts';

export interface Editor {
  text(): string;
  /** Shows a text that came from elsewhere, which is no typing. */
  replace(text: string): void;
  showProblems(problems: Problem[]): void;
  destroy(): void;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: '#5d666e', fontStyle: 'italic' },
  { tag: [tags.propertyName, tags.definition(tags.propertyName)], color: '#0f5c5a', fontWeight: '600' },
  { tag: tags.string, color: '#8a3d0b' },
]);

const THEME = EditorView.theme({
  '&': { height: '100%', fontSize: '13px' },
  '.cm-scroller': { fontFamily: 'ui-monospace, "Cascadia Mono", Menlo, "DejaVu Sans Mono", monospace' },
  '.cm-gutters': { background: '#f4f5f3', color: '#565f66' },
});

async function completions(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/[\p{L}\p{N}_]*/u);
  const startsValue = context.matchBefore(/: $/);
  if (!word || (word.text === '' && !startsValue && !context.explicit)) return null;
  const options = await workbench.tasks.peek((session) =>
    session.completions(context.state.doc.toString(), word.from, word.to),
  );
  return options ? { from: word.from, options, validFor: /^[\p{L}\p{N}_]*$/u } : null;
}

/** In a shadow root CodeMirror adopts its stylesheets. Outside one it writes a style element, which the page's policy forbids. */
export function createEditor(host: HTMLElement, doc: string, onType: () => void): Editor {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const view = new EditorView({
    doc,
    parent: root,
    root,
    extensions: [
      lineNumbers(),
      lintGutter(),
      history(),
      yaml(),
      syntaxHighlighting(COLOURS),
      THEME,
      autocompletion({ override: [completions], icons: false }),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'The mapping, as YAML', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((each) => each.annotation(Transaction.remote))) onType();
      }),
    ],
  });
  return {
    text: () => view.state.doc.toString(),
    replace: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
      }),
    showProblems(problems) {
      const { doc: lines } = view.state;
      const diagnostics = problems.map(({ line, message }) => {
        const { from, to } = lines.line(Math.min(line, lines.lines));
        return { from, to, message, severity: 'error' as const };
      });
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    destroy: () => view.destroy(),
  };
}
