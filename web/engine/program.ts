import { blockOut } from '../../src/ifc/blocking/block-out.ts';
import type { Model } from '../../src/program/model.ts';
import type { Environment } from '../../src/program/schema.ts';
import { inputsOf } from '../../src/program/sourced.ts';
import { figuresOf } from '../../src/program/tree.ts';
import { parseReference } from '../../src/support/address.ts';
import { getOrAdd, isDefined } from '../../src/support/collections.ts';
import { departmentColour } from '../../src/support/palette.ts';
import { cellsAt } from './cells.ts';
import type { Cells, ProgramNode, RoomBox } from './view.ts';

/** Departments have the colours that they have in the IFC model. */
function colours(model: Model): (environment: Environment) => string {
  const order = new Map<Environment | undefined, number>();
  const placeOf = (each: Environment): number => getOrAdd(order, model.departmentOf(each), () => order.size);
  for (const { line } of model.rooms) placeOf(line);
  return (environment) => `#${departmentColour(placeOf(environment))}`;
}

/** The departments and their lines. */
export function treeOf(model: Model): ProgramNode[] {
  const { scenario } = model.program;
  const colourOf = colours(model);
  const nodesIn = (id: string | undefined): ProgramNode[] =>
    [...model.childrenOf(id)].map((each) => ({
      id: each.id,
      name: each.name.value,
      number: each.number?.value,
      rooms: model.total('quantity', scenario, each),
      area: model.total('netArea', scenario, each),
      colour: colourOf(each),
      children: model.isGroup(each) ? nodesIn(each.id) : undefined,
    }));
  return nodesIn(undefined);
}

export function roomBoxesOf(model: Model): RoomBox[] {
  const colourOf = colours(model);
  return [...blockOut(model).values()].flatMap((plan) =>
    plan.boxes.map(
      ({ room: { line }, x, y, width, length, height }): RoomBox => ({
        id: line.id,
        name: line.name.value,
        colour: colourOf(line),
        box: [plan.x + x, plan.y + y, plan.z, width, length, height],
      }),
    ),
  );
}

/** The cells that a line or a department was read from, with that of its name first. */
export function sourceCellsOf(model: Model, id: string): Cells[] {
  const environment = model.get('environments', id);
  if (!environment) return [];
  const { quantity, unitArea } = figuresOf(environment, model.program.scenario) ?? {};
  const origins = [environment.name, environment.number, quantity, unitArea].filter(isDefined);
  return inputsOf(origins).flatMap((reference) => cellsAt(parseReference(reference)));
}
