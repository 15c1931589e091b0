import { blockOut } from '../ifc/blocking/block-out.ts';
import type { Model } from '../program/model.ts';
import { quantityOf, unitAreaOf } from '../program/rooms.ts';
import type { Environment } from '../program/schema.ts';
import { figuresOf } from '../program/tree.ts';
import { integers } from '../support/collections.ts';
import { tidy, UNITS } from '../support/units.ts';
import { type Destination, type OutputColumn, type OutputSheet, writeTables } from './write-workbook.ts';

const AREA = '#,##0.00';
const area = (title: string): OutputColumn => ({ title, format: AREA, width: 15 });
const wide = (title: string): OutputColumn => ({ title, width: 32 });

/** The program in the three shapes that design tools import. */
export const writeRooms = (model: Model, destination: Destination): Promise<Buffer> =>
  writeTables([roomTable(model), lineTable(model), departmentTable(model)], destination);

function roomTable(model: Model): OutputSheet {
  const unit = UNITS[model.program.areaUnit].symbol;
  function* rows() {
    for (const [storey, plan] of blockOut(model)) {
      for (const { room, x, y, width, length } of plan.boxes) {
        const { line } = room;
        const centre = [plan.x + x + width / 2, plan.y + y + length / 2].map((value) => Number(value.toFixed(3)));
        const department =
          model.ancestorsOf(line).findLast(({ kind }) => kind === 'department') ?? model.departmentOf(line);
        yield [
          room.globalId,
          room.number,
          line.name.value,
          department?.name.value,
          storey.name,
          room.area,
          unit,
          ...centre,
          line.description?.value,
          line.name.source,
        ];
      }
    }
  }
  const columns = [
    { title: 'ID', width: 28 },
    { title: 'Room Number', format: '@', width: 16 },
    wide('Room Name'),
    wide('Department'),
    { title: 'Level', width: 18 },
    area('Program Area'),
    { title: 'Unit' },
    { title: 'X' },
    { title: 'Y' },
    wide('Room Comments'),
    wide('Source'),
  ];
  return { name: 'Rooms', columns, rows: rows() };
}

function lineTable(model: Model): OutputSheet {
  const { scenario, areaUnit } = model.program;
  const lines = model.lines();
  const levels = integers(
    1,
    lines.reduce((deepest, line) => Math.max(deepest, model.ancestorsOf(line).length), 1),
  );
  function* rows() {
    for (const line of lines) {
      const groups = model.ancestorsOf(line);
      const [count, each] = [quantityOf(model, line), unitAreaOf(line, scenario)];
      const [bounds, figures] = [model.boundsOf(line, 'area'), figuresOf(line, scenario)];
      yield [
        ...levels.flatMap((level) => [numberOf(groups[level - 1]), groups[level - 1]?.name.value]),
        ...[numberOf(line), line.name.value, model.get('types', line.type)?.name.value, line.classification?.value],
        ...[
          count,
          each,
          each === undefined ? undefined : tidy(count * each),
          bounds?.minimum?.value,
          bounds?.maximum?.value,
        ],
        ...[
          UNITS[areaUnit].symbol,
          model.heightOf(line),
          figures?.headCount?.value,
          figures?.cost?.value,
          line.name.source,
        ],
      ];
    }
  }
  const columns = [
    ...levels.flatMap((level) => [{ title: `Level ${level} Number`, format: '@' }, wide(`Level ${level} Name`)]),
    ...[
      { title: 'Space Number', format: '@' },
      wide('Space Name'),
      wide('Space Type'),
      { title: 'Classification Name' },
      { title: 'Count' },
    ],
    ...['Area Each', 'Total Area', 'Minimum Area', 'Maximum Area'].map(area),
    ...[{ title: 'Unit' }, { title: 'Height' }, { title: 'Head Count' }, { title: 'Cost Each' }, wide('Source')],
  ];
  return { name: 'Lines', columns, rows: rows() };
}

const numberOf = (environment: Environment | undefined): string | undefined =>
  (environment?.number ?? environment?.key)?.value;

function departmentTable(model: Model): OutputSheet {
  const { scenario, areaUnit } = model.program;
  const isGrossed = model.isGrossed(scenario);
  const rowOf = (group: Environment | undefined) => {
    const sum = (measure: 'quantity' | 'netArea' | 'grossArea'): number => tidy(model.total(measure, scenario, group));
    const isKnown = (group ? model.roomsOf(group.id) : model.rooms).some((room) => room.area !== undefined);
    const [path, depth] = group ? [model.pathOf(group).join(' / '), model.pathOf(group).length] : ['Whole program', 0];
    return [
      path,
      depth,
      sum('quantity'),
      isKnown ? sum('netArea') : undefined,
      isKnown && (group ? sum('grossArea') !== sum('netArea') : isGrossed) ? sum('grossArea') : undefined,
      UNITS[areaUnit].symbol,
    ];
  };
  const below = (id: string | undefined): Environment[] =>
    [...model.childrenOf(id)]
      .filter(({ kind }) => kind === 'department')
      .flatMap((group) => [group, ...below(group.id)]);
  const columns = [
    { title: 'Department', width: 60 },
    { title: 'Depth' },
    { title: 'Rooms' },
    area('Net Area'),
    area('Gross Area'),
    { title: 'Unit' },
  ];
  return { name: 'Departments', columns, rows: [...below(undefined), undefined].map(rowOf) };
}
