import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** A part may import only from those after it. `src` stands for the files that run the stages in order. */
const ORDER =
  `web infra functions cli portal pipeline src correct report compare design cobie sheets ids ifc validate infer audit mapping
  workbook program findings values support`.split(/\s+/);

function rankOf(path: string) {
  const [top, second, third] = path.split(/[/\\]/);
  return ORDER.indexOf(top === 'src' && third ? second : top);
}

test('imports point one way', () => {
  const files = globSync('{src,functions,infra,web}/**/*.{ts,tsx}');
  const upward = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
      .map(([, target]) => join(dirname(file), target))
      .filter((target) => rankOf(target) < rankOf(file))
      .map((target) => `${file} → ${target}`),
  );
  expect(files.filter((file) => rankOf(file) < 0)).toEqual([]);
  expect(upward).toEqual([]);
});
