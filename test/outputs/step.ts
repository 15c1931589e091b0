import { Findings } from '../../src/findings/findings.ts';
import type { IfcSchema } from '../../src/ifc/schemas.ts';
import { writeIfc } from '../../src/ifc/write-ifc.ts';
import { type Brief, modelFrom } from '../support/programs.ts';

// Reads STEP text with no code of the writer's. Types lose their `IFC`, and references give way to what they refer to.

interface Entity {
  type: string;
  attributes: string[];
  /** Only an object, a set or a relationship has one. Its attributes here start after the owner history. */
  globalId?: string;
}

const TEXT = /'(?:[^']|'')*'/.source;

function attributesIn(list: string): string[] {
  const attributes = [''];
  let depth = 0;
  for (const token of list.match(new RegExp(`${TEXT}|.`, 'g')) ?? []) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === ',' && depth === 0) attributes.push('');
    else attributes[attributes.length - 1] += token;
  }
  return attributes;
}

function entitiesIn(text: string): Map<string, Entity> {
  const entities = new Map<string, Entity>();
  for (const line of text.split('\n').slice(7, -3)) {
    const [, reference, type, list] = /^(#\d+)=IFC([A-Z\d]+)\((.+)\);$/.exec(line) ?? [];
    if (!reference) throw new Error(`Not an entity: ${line}`);
    const attributes = attributesIn(list);
    const globalId = /^'([0-3][\w$]{21})'$/.exec(attributes[0])?.[1];
    entities.set(reference, { type, attributes: attributes.slice(globalId ? 2 : 0), globalId });
  }
  return entities;
}

/** These are shown by their names where something refers to them, as objects are. */
const NAMED = ['OBJECTIVE', 'APPROVAL'];

export function ifcOf(brief: Brief, schema?: IfcSchema) {
  const findings = new Findings();
  const bytes = writeIfc(modelFrom(brief), findings, schema);
  const entities = entitiesIn(String(bytes));
  const referredTo = (list: string) => (list.match(/#\d+/g) ?? []).map((each) => entities.get(each) as Entity);
  const nameOf = ({ attributes }: Entity) => attributes[0].slice(1, -1);
  const show = (attributes: string[]): string =>
    attributes.join().replace(new RegExp(`${TEXT}|#\\d+|IFC`, 'g'), (token) => {
      if (token[0] !== '#') return token === 'IFC' ? '' : token;
      const [other] = referredTo(token);
      if (other.globalId || NAMED.includes(other.type)) return `<${other.type} ${nameOf(other)}>`;
      const isGeometry = /^(LOCALPLACEMENT|PRODUCTDEFINITIONSHAPE|UNITASSIGNMENT|GEOMETRIC.*)$/.test(other.type);
      return isGeometry ? '…' : `${other.type}(${show(other.attributes)})`;
    });
  const ofType = (type: string) => [...entities.values()].filter((each) => each.type === type);

  /** The sets of an object or a type by their names, with each value as `name=value`, and its source after `@`. */
  const setsOf = (object: string): Record<string, string[]> => {
    const isIt = (each: Entity) => !!each.globalId && `${each.type} ${nameOf(each)}` === object;
    const attached = ofType('RELDEFINESBYPROPERTIES')
      .filter(({ attributes }) => referredTo(attributes[2]).some(isIt))
      .flatMap(({ attributes }) => referredTo(attributes[3]));
    const own = [...entities.values()]
      .filter((each) => isIt(each) && each.type.endsWith('TYPE'))
      .flatMap(({ attributes }) => referredTo(attributes[3]));
    const describe = (value: Entity) => {
      const [, source, ...rest] = value.attributes;
      const given = show(rest.filter((each) => each !== '$'));
      return `${nameOf(value)}=${given}${source === '$' ? '' : ` @${source.slice(1, -1)}`}`;
    };
    const sets: Record<string, string[]> = {};
    for (const set of [...attached, ...own])
      sets[nameOf(set)] = [...(sets[nameOf(set)] ?? []), ...referredTo(set.attributes.at(-1) ?? '').map(describe)];
    return sets;
  };

  /** A product's placement in that of the product around it, as the points from the outermost in. */
  const pointsOf = (placement: string): string[] =>
    referredTo(placement).flatMap(({ attributes: [outer, axes] }) => [...pointsOf(outer), show([axes])]);

  return {
    bytes,
    setsOf,
    findings: findings.list(),
    /** The attributes of each entity of a type. */
    all: (type: string) => ofType(type).map(({ attributes }) => show(attributes)),
    /** The same for a relationship, without its name and its description. */
    relations: (type: string) => ofType(`REL${type}`).map(({ attributes }) => show(attributes).replace(/^\$,\$,/, '')),
    globalIds: (type: string) => ofType(type).map(({ globalId }) => globalId),
    placements: (type: string) =>
      ofType(type).map(({ attributes }) =>
        pointsOf(attributes[3])
          .join('')
          .replace(/AXIS2PLACEMENT3D\(CARTESIANPOINT\((\(.*?\))\),\$,\$\)/g, '$1'),
      ),
  };
}
