import * as Ifc from 'web-ifc';
import { type IfcEntity, idsOf, type OpenModel } from '../ifc/open-model.ts';
import { append } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';

type Lookup = (id: number) => number[];

/** What each object is related to, by its number in the file. */
export interface Relations {
  /** The entity itself, read once. It is absent where a reference leads nowhere. */
  lines(id: number): IfcEntity[];
  sets: Lookup;
  types: Lookup;
  wholes: Lookup;
  parts: Lookup;
  groups: Lookup;
  containers: Lookup;
  /** The opening that a door or a window fills. */
  openings: Lookup;
}

function lookupOf(relations: IfcEntity[], from: string, to: string): Lookup {
  const found = new Map<number, number[]>();
  for (const relation of relations) {
    const others = idsOf(relation[to]);
    for (const id of idsOf(relation[from])) for (const other of others) append(found, id, other);
  }
  return (id) => found.get(id) ?? [];
}

export function relationsOf(model: OpenModel): Relations {
  const aggregations = model.all(Ifc.IFCRELAGGREGATES);
  return {
    lines: memoized((id: number) => model.follow(id)),
    sets: lookupOf(model.all(Ifc.IFCRELDEFINESBYPROPERTIES), 'RelatedObjects', 'RelatingPropertyDefinition'),
    types: lookupOf(model.all(Ifc.IFCRELDEFINESBYTYPE), 'RelatedObjects', 'RelatingType'),
    wholes: lookupOf(aggregations, 'RelatedObjects', 'RelatingObject'),
    parts: lookupOf(aggregations, 'RelatingObject', 'RelatedObjects'),
    groups: lookupOf(model.all(Ifc.IFCRELASSIGNSTOGROUP), 'RelatedObjects', 'RelatingGroup'),
    containers: lookupOf(model.all(Ifc.IFCRELCONTAINEDINSPATIALSTRUCTURE), 'RelatedElements', 'RelatingStructure'),
    openings: lookupOf(model.all(Ifc.IFCRELFILLSELEMENT), 'RelatedBuildingElement', 'RelatingOpeningElement'),
  };
}

/** All that is reached from an object step by step, the nearest first. A faulty model may lead in a circle. */
export function reachedFrom<T>(start: T, step: (from: T) => T[]): T[] {
  const reached = new Set([start]);
  for (const each of reached) for (const next of step(each)) reached.add(next);
  return [...reached].slice(1);
}
