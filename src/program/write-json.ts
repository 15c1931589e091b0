import { TextBuffer } from '../support/text-buffer.ts';
import type { Program } from './schema.ts';
import { countProperties, entriesOf } from './tree.ts';

/** A guess at the size, so that the buffer seldom has to grow. */
const USUAL_BYTES = { entry: 1000, property: 100 };

/** One entry a line, so that two revisions compare well as text. */
export function writeProgramJson(program: Program): Buffer {
  const out = new TextBuffer(
    USUAL_BYTES.entry * entriesOf(program).length + USUAL_BYTES.property * countProperties(program),
  );
  for (const [index, [key, value]] of Object.entries(program).entries()) {
    out.write(`${index === 0 ? '{' : ','}\n  "${key}": `);
    if (!Array.isArray(value) || value.length === 0) {
      out.write(JSON.stringify(value));
      continue;
    }
    for (const [at, entry] of value.entries()) out.write(`${at === 0 ? '[' : ','}\n    ${JSON.stringify(entry)}`);
    out.write('\n  ]');
  }
  out.write('\n}\n');
  return out.bytes();
}
