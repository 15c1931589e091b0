import type { Finalist } from '../audit/reading.ts';

const signed = (points: number): string => `${points > 0 ? '+' : ''}${points.toFixed(1)}`;

/** Each finalist with its score, and the signs of `src/infer/weights.ts` that make it up. */
export function explain(finalists: Finalist[]): string {
  const blocks = finalists.map(({ text, score, points, isRival }, at) => {
    const verdict = at === 0 ? ', taken' : isRival ? ', a rival' : '';
    const signs = points.map(([sign, each]) => `    ${signed(each).padStart(5)}  ${sign}`);
    return [`${at + 1}. Score ${score.toFixed(1)}${verdict}: ${text}`, ...signs].join('\n');
  });
  return blocks.join('\n\n');
}
