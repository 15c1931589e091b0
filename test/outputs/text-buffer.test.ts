import { expect, test } from 'vitest';
import { TextBuffer } from '../../src/support/text-buffer.ts';

test.each([0, 100, 3e9])('all text is kept, however far off the guess of %d bytes is', (guess) => {
  const lines = Array.from({ length: 20_000 }, (_, line) => `Büro ${line} 𠮷\n`);
  const out = new TextBuffer(guess);
  for (const line of lines) out.write(line);
  expect(out.bytes().toString()).toBe(lines.join(''));
});
