import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** A part may import only from those after it. */
const ORDER =
  `web infra functions index.ts cli portal pipeline stages correct report compare design cobie sheets ids ifc validate infer
  audit mapping workbook program findings values support`.split(/\s+/);

function rankOf(path: string) {
  const [top, second] = path.split(/[/\\]/);
  return ORDER.indexOf(top === 'src' ? second : top);
}

/** What each file imports, be it only a type. */
const IMPORTS = new Map(
  globSync('{src,functions,infra,web}/**/*.{ts,tsx}').map((file) => {
    const found = readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g);
    return [file, [...found].map(([, target]) => join(dirname(file), target))];
  }),
);

function circlesIn(imports: Map<string, string[]>): string[] {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const target of imports.get(file) ?? []) visit(target, [...path, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

test('every file has a place, and imports point one way', () => {
  const upward = [...IMPORTS].flatMap(([file, targets]) =>
    targets.filter((target) => rankOf(target) < rankOf(file)).map((target) => `${file} → ${target}`),
  );
  expect([...IMPORTS.keys()].filter((file) => rankOf(file) < 0)).toEqual([]);
  expect(upward).toEqual([]);
});

test('no file imports itself through others', () => {
  expect(circlesIn(new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b'] })))).toEqual(['b → c → b']);
  expect(circlesIn(IMPORTS)).toEqual([]);
});
