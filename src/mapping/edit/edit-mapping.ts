import { isCollection, isScalar, isSeq } from 'yaml';
import { squeeze } from '../../support/text.ts';
import type { Path } from '../language/explain-issue.ts';
import { type Edit, editData, isRecord, isSameData, valueAt } from './edit-data.ts';
import { addEntry, removeEntry, replaceEntry } from './splice-entries.ts';
import { unmerge, unshare } from './unshare.ts';
import { styleOf, UNPRINTABLE, writeBlock, writeFlow } from './write-value.ts';
import { YamlText } from './yaml-text.ts';

export type { Edit };

/**
 * Applies the edits in order, and leaves the rest of the text as it is. The comment goes above the line of each edit
 * that sets or inserts. Throws if the text is not YAML, or if a path leads through a value of another kind.
 */
export function editMapping(text: string, edits: Edit[], comment?: string): string {
  const byteOrderMark = text.startsWith('\ufeff') ? '\ufeff' : '';
  const body = text.slice(byteOrderMark.length);
  const isOpenEnded = /[^\n]$/.test(body);
  const remark = squeeze((comment ?? '').replace(UNPRINTABLE, ' '));

  let yaml = new YamlText(isOpenEnded ? body + (/\r?\n/.exec(body)?.[0] ?? '\n') : body);
  if (yaml.data === undefined) throw new Error('Cannot edit a mapping that is not valid YAML.');
  for (const edit of edits) {
    const { data, path } = editData(yaml.data, edit);
    const removes = 'remove' in edit || ('set' in edit && edit.to === undefined);
    if (removes && valueAt(yaml.data, path) === undefined) continue;
    const spliced = removes ? remove(yaml, path) : write(yaml, path, data, 'insert' in edit);
    yaml = isSameData(spliced.data, data) ? spliced : rewrite(yaml, data);
    if (remark && !removes) yaml = annotate(yaml, path, `# ${remark}`);
  }
  return byteOrderMark + (isOpenEnded ? yaml.text.replace(/\r?\n$/, '') : yaml.text);
}

const remove = (yaml: YamlText, path: Path): YamlText => removeEntry(unmerge(unshare(yaml, path, true), path), path);

/** Makes the text hold what `data` has at the path. */
function write(shared: YamlText, path: Path, data: unknown, inserts: boolean): YamlText {
  const yaml = unshare(shared, path, !inserts);
  const missing = path.findIndex((_, depth) => !isCollection(yaml.entryAt(path.slice(0, depth + 1))?.value));
  const target = missing < 0 ? path : path.slice(0, missing + 1);
  const old = yaml.entryAt(target);
  const value = valueAt(data, target);

  const wasBlockList = isSeq(old?.value) && !old.value.flow;
  const setsBlockList = Array.isArray(valueAt(data, path)) && (wasBlockList || valueAt(yaml.data, path) == null);
  const list = inserts ? path.slice(0, -1) : setsBlockList ? path : undefined;
  const isNew = !old || (inserts && target.length === path.length);
  return isNew ? addEntry(yaml, target, value, list) : replaceEntry(unshare(yaml, target, true), target, value, list);
}

/** The last resort, for YAML too unusual to splice: all of the comments, and then all of the data. */
function rewrite(old: YamlText, data: unknown): YamlText {
  const lines = writeBlock([], data, styleOf(new YamlText(''), []));
  let yaml = old.splice(0, old.text.length, `${lines.join('\n') || writeFlow(data)}\n`);
  // The project number 2417.10 must not become 2417.1.
  for (const block of ['project', 'contact']) {
    const facts = valueAt(data, [block]);
    for (const [key, value] of Object.entries(isRecord(facts) ? facts : {})) {
      const typed = old.entryAt([block, key])?.value;
      const [start, end] = yaml.entryAt([block, key])?.value?.range ?? [];
      const isSameNumber = typeof value === 'number' && isScalar(typed) && typed.value === value;
      if (isSameNumber && start && end) yaml = yaml.splice(start, end, typed.source ?? String(value));
    }
  }
  return yaml;
}

function annotate(yaml: YamlText, path: Path, comment: string): YamlText {
  // A line that starts inside quoted text cannot take a comment, so it goes further up.
  for (let line = yaml.lineStart(yaml.entryAt(path)?.start ?? 0); ; line = yaml.lineStart(line - 1)) {
    if (line > 0 && yaml.before(line - 1).trim() === comment) return yaml;
    const annotated = yaml.insert(line, `${yaml.indentAt(line)}${comment}\n`);
    if (line === 0 || isSameData(annotated.data, yaml.data)) return annotated;
  }
}
