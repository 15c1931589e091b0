import type { Compliance } from '../../compare/check.ts';
import { describeSpace } from '../../compare/checks/counts.ts';
import type { Design, Ring, Space } from '../../design/design.ts';
import { groupBy, maxBy, sumBy } from '../../support/collections.ts';
import { shorten } from '../../support/text.ts';
import { type Content, html } from '../html/html.ts';
import type { Section } from '../html/page.ts';
import { capNote } from '../html/table.ts';
import { ROOM_LOOKS } from '../legend.ts';

/** A page with more takes a browser too long to draw. */
const MOST_SPACES = 25_000;
/** The height of a label as a share of the plan's longer side, which makes it about 12 pixels on a screen. */
const LABEL_SHARE = 1 / 90;
/** The usual width of a letter, as a share of its height. */
const LETTER_WIDTH = 0.62;
/** A label with fewer letters tells nothing. */
const FEWEST_LETTERS = 3;

const LINE_HEIGHT = 1.2;
/** A page is this much wider than a plan may be high, so a tall plan is drawn smaller and needs larger labels. */
const PAGE_ASPECT = 1.5;
/** In metres. A smaller plan gets the labels of one this wide. */
const SMALLEST_PLAN = 10;

type Look = keyof typeof ROOM_LOOKS;

interface Drawn {
  space: Space;
  outline: Ring[];
  look: Look;
  notes: string[];
}

/** Each storey's spaces, coloured by the result of their rooms. */
export function plansSection({ rooms, results }: Compliance, { spaces }: Design): Section | undefined {
  const looks = new Map(rooms.map(({ space, status }) => [space?.globalId, status]));
  const open = groupBy(
    results.filter(({ status }) => status !== 'satisfied'),
    ({ globalId }) => globalId,
  );
  // A part lies on its whole, so it is drawn only if it is a room of the program.
  const all = spaces.flatMap((space): Drawn[] => {
    const { outline, globalId, isAreaPlan, partOf } = space;
    const look = looks.get(globalId);
    if (!outline?.length || (!look && (isAreaPlan || partOf))) return [];
    return [
      { space, outline, look: look ?? 'unprogrammed', notes: (open.get(globalId) ?? []).map(({ message }) => message) },
    ];
  });
  if (all.length === 0) return undefined;

  const drawn = all.slice(0, MOST_SPACES);
  const storeys = [...groupBy(drawn, ({ space }) => space.storey)].sort(
    ([a], [b]) => (a?.elevation ?? 0) - (b?.elevation ?? 0),
  );
  const hasBuildings = new Set(storeys.map(([storey]) => storey?.building)).size > 1;
  const plans = storeys.map(([storey, own]) => {
    const title = [hasBuildings && storey?.building, storey?.name ?? 'Without a storey'].filter(Boolean).join(', ');
    return html`<h3>${title}</h3>${plan(title, own)}`;
  });
  const legend = Object.entries(ROOM_LOOKS)
    .filter(([look]) => look !== 'missing')
    .map(([, { label, colour }]) => html`<span class="tag" style="background:#${colour}">${label}</span>`);
  const body = [html`<p class="legend">${legend}</p>`, plans, capNote(drawn.length, all.length, 'spaces')];
  return { id: 'plans', title: 'Plans', body };
}

function boundsOf(points: Ring): { left: number; right: number; bottom: number; top: number } {
  const most = (axis: 0 | 1, sign: number): number => maxBy(points, (point) => sign * point[axis])?.[axis] ?? 0;
  return { left: most(0, -1), right: most(0, 1), bottom: most(1, -1), top: most(1, 1) };
}

const toCentimetres = (metres: number): number => Math.round(metres * 100) / 100;

function plan(title: string, drawn: Drawn[]): Content {
  const { left, right, bottom, top } = boundsOf(drawn.flatMap(({ outline }) => outline.flat()));
  const size = toCentimetres(LABEL_SHARE * Math.max(right - left, PAGE_ASPECT * (top - bottom), SMALLEST_PLAN));
  // From the plan's own corner, since a browser draws in single precision and a site may be kilometres from its origin.
  const place = ([x, y]: Ring[number]): [number, number] => [toCentimetres(x - left), toCentimetres(top - y)];
  const largestFirst = drawn.toSorted((a, b) => (b.space.areaM2 ?? 0) - (a.space.areaM2 ?? 0));
  const shapes = largestFirst.map(({ space, outline, look, notes }) => {
    const path = outline.map((ring) => `M${ring.map(place).join(' ')}Z`).join('');
    const { label, colour } = ROOM_LOOKS[look];
    return html`<path d="${path}" fill="#${colour}"><title>${[`${describeSpace(space)}: ${label}`, ...notes].join('\n')}</title></path>`;
  });
  const labels = largestFirst.map(({ space, outline, look }) => {
    const { at, width, height } = placeForLabel(outline);
    const letters = Math.floor(width / (LETTER_WIDTH * size));
    const lines = [space.name, space.number]
      .flatMap((text) => text ?? [])
      .slice(0, Math.floor(height / (LINE_HEIGHT * size)));
    const [x, y] = place(at);
    // A violation is marked by more than its colour.
    const weight = look === 'violated' && html` font-weight="700"`;
    return (
      letters >= FEWEST_LETTERS &&
      lines.map(
        (text, line) =>
          html`<text x="${x}" y="${toCentimetres(y + LINE_HEIGHT * size * (line - (lines.length - 1) / 2))}"${weight}>${shorten(text, letters)}</text>`,
      )
    );
  });
  const box = [-size, -size, right - left + 2 * size, top - bottom + 2 * size].map(toCentimetres).join(' ');
  const violated = sumBy(drawn, ({ look }) => Number(look === 'violated'));
  return html`<svg class="plan" viewBox="${box}" font-size="${size}" role="img" aria-label="${title}: ${violated} of ${drawn.length} spaces violate the program">${shapes}${labels}</svg>\n`;
}

/** The stretches of a line along one axis that lie inside an outline. */
function stretches(outline: Ring[], axis: 0 | 1, level: number): [from: number, to: number][] {
  const across = axis === 0 ? 1 : 0;
  const crossings = outline.flatMap((ring) =>
    ring.flatMap((start, at) => {
      const end = ring[(at + 1) % ring.length] ?? start;
      const share = (level - start[across]) / (end[across] - start[across]);
      return start[across] > level !== end[across] > level ? start[axis] + share * (end[axis] - start[axis]) : [];
    }),
  );
  crossings.sort((a, b) => a - b);
  return crossings.flatMap((from, at): [number, number][] => (at % 2 === 0 ? [[from, crossings[at + 1] ?? from]] : []));
}

/** The middle of a space's bounds may be outside it, as with an L, so the label stands in its widest stretch there. */
function placeForLabel(outline: Ring[]): { at: Ring[number]; width: number; height: number } {
  const { bottom, top } = boundsOf(outline.flat());
  const middle = (bottom + top) / 2;
  const [from, to] = maxBy(stretches(outline, 0, middle), ([start, end]) => end - start) ?? [0, 0];
  const x = (from + to) / 2;
  const [low, high] = stretches(outline, 1, x).find(([start, end]) => start <= middle && middle <= end) ?? [0, 0];
  return { at: [x, middle], width: to - from, height: 2 * Math.min(middle - low, high - middle) };
}
