import { type Model, NO_DEPARTMENT } from '../../program/model.ts';
import { groupBy, sumBy } from '../../support/collections.ts';
import { departmentColour } from '../../support/palette.ts';
import { formatNumber, shorten } from '../../support/text.ts';
import { formatArea } from '../../support/units.ts';
import { type Content, html } from './html.ts';
import type { Section } from './page.ts';
import { squarify, type Tile } from './squarify.ts';
import { LONGEST_NAME, table } from './table.ts';

const MOST_DEPARTMENTS = 60;
/** Lines below this share of the whole are drawn as one tile, which bounds the number of tiles. */
const LEAST_SHARE = 1 / 1000;
/** No tile has room for a longer name. */
const LONGEST_IN_TILE = 80;
const CANVAS: Tile = { x: 0, y: 0, width: 200, height: 100 };

interface Part {
  name: string;
  area: number;
}

interface Department extends Part {
  colour: string;
  rooms: number;
  lines: Part[];
}

const largestFirst = <T extends Part>(parts: T[]): T[] =>
  parts.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);

function departmentsOf(model: Model): Department[] {
  const lines = groupBy(model.rooms, ({ line }) => line);
  // Numbered in the order of their rooms, as in the IFC.
  const all = [...groupBy(lines, ([line]) => model.departmentOf(line))].map(([department, own], index) => {
    const parts = own.map(([line, rooms]) => ({ name: line.name.value, area: sumBy(rooms, ({ area }) => area) }));
    return {
      name: department?.name.value ?? NO_DEPARTMENT,
      colour: departmentColour(index),
      area: sumBy(parts, ({ area }) => area),
      rooms: sumBy(own, ([, rooms]) => rooms.length),
      lines: parts,
    };
  });
  const sorted = largestFirst(all);
  const rest = sorted.splice(MOST_DEPARTMENTS);
  const name = `Smaller departments (${formatNumber(rest.length)})`;
  const [area, rooms] = [sumBy(rest, (each) => each.area), sumBy(rest, (each) => each.rooms)];
  return rest.length > 0 ? [...sorted, { name, area, rooms, colour: 'E3E7EB', lines: [{ name, area }] }] : sorted;
}

function tilesOf({ lines }: Department, least: number): Part[] {
  const small = lines.filter(({ area }) => area > 0 && area < least);
  if (small.length < 2) return largestFirst(lines);
  const rest = { name: `${formatNumber(small.length)} smaller lines`, area: sumBy(small, ({ area }) => area) };
  return largestFirst([...lines.filter(({ area }) => area >= least), rest]);
}

function position({ x, y, width, height }: Tile): string {
  const percent = (value: number, whole: number): string => `${((100 * value) / whole).toFixed(2)}%`;
  return `left:${percent(x, CANVAS.width)};top:${percent(y, CANVAS.height)};width:${percent(width, CANVAS.width)};height:${percent(height, CANVAS.height)}`;
}

/** A treemap of the lines by department, with a table as its legend. */
export function areasSection(model: Model): Section | undefined {
  const departments = departmentsOf(model);
  if (departments.length === 0) return undefined;
  const whole = sumBy(departments, ({ area }) => area);
  const amount = (area: number): string => formatArea(area, model.program.areaUnit);
  const tiles = squarify(largestFirst(departments), CANVAS).map(
    ([department, frame]): Content => [
      squarify(tilesOf(department, whole * LEAST_SHARE), frame).map(([line, box]) => {
        const name = shorten(line.name, LONGEST_IN_TILE);
        return html`<div style="${position(box)};background:#${department.colour}" title="${shorten(department.name, LONGEST_IN_TILE)}: ${name}, ${amount(line.area)}"><span>${name}<br>${amount(line.area)}</span></div>\n`;
      }),
      html`<div class="frame" style="${position(frame)}"></div>`,
    ],
  );
  const rows = departments.map(({ name, colour, rooms, area }) => [
    html`<span class="swatch" style="background:#${colour}"></span>${shorten(name, LONGEST_NAME)}`,
    formatNumber(rooms),
    amount(area),
    `${((100 * area) / whole).toFixed(1)}%`,
  ]);
  const columns = [{ title: 'Department' }, ...['Rooms', 'Area', 'Share'].map((title) => ({ title, numeric: true }))];
  return {
    id: 'areas',
    title: 'Area by department',
    body: html`<div class="treemap" role="img" aria-label="Treemap of the areas in the table below">${tiles}</div>${table('Departments', columns, rows)}`,
  };
}
