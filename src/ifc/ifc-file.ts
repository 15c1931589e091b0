import { globalId } from '../program/identity.ts';
import type { Model } from '../program/model.ts';
import type { Scalar } from '../program/schema.ts';
import { countProperties } from '../program/tree.ts';
import { append } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import type { Measure } from '../support/units.ts';
import { VERSION } from '../support/version.ts';
import { HEADERS, type IfcSchema } from './schemas.ts';
import { LONGEST_LABEL, label, list, real, StepFile, text, typed, UNSET, unset } from './step.ts';

/** The key under which the project's own objects and sets are kept. */
export const PROJECT = '\nproject';

const MEASURES = { area: 'IFCAREAMEASURE', length: 'IFCLENGTHMEASURE' };

export function ifcValue(value: Scalar, measure?: Measure): string {
  if (typeof value === 'number') return typed(measure ? MEASURES[measure] : 'IFCREAL', real(value));
  if (typeof value === 'boolean') return typed('IFCBOOLEAN', value ? '.T.' : '.F.');
  return typed(value.length > LONGEST_LABEL ? 'IFCTEXT' : 'IFCLABEL', text(value));
}

/** V8 keeps a joined text as its parts, and would walk through them each time that it is written. */
const flat = (parts: string): string => [...parts].join('');

/** A property or quantity set that has been written, with the key of what it describes. */
interface Definition {
  key: string;
  name: string;
  set: string;
}

/** A file being written, and which of its objects stand for which entry of the program. */
export class IfcFile extends StepFile {
  readonly model: Model;
  readonly schema: IfcSchema;
  readonly isLegacy: boolean;
  /** By entry id. A line has an object for each room. */
  readonly objects = new Map<string, string[]>();
  /** By entry id: property sets that wait for its objects. */
  readonly sets = new Map<string, Definition[]>();
  /** What the project declares: types, groups, actors and tasks. */
  readonly declared: string[] = [];
  readonly #history: string;
  readonly #roomIds: Map<string, string>;
  readonly #otherId = memoized((key: string) => globalId(this.model.program.project.id, key));
  readonly #endingOf = memoized((role: string) => flat(`${this.#otherId(role).slice(14)}',${this.#history}`));
  readonly #label = memoized(label);
  readonly #propertyStart = memoized((name: string) => flat(`=IFCPROPERTYSINGLEVALUE(${label(name)},`));
  readonly #attaching = memoized((name: string) => `${name}\nattached`);

  constructor(model: Model, schema: IfcSchema, timestamp: Date) {
    super(
      [
        `FILE_DESCRIPTION(('ViewDefinition [${HEADERS[schema].view}]'),'2;1');`,
        `FILE_NAME('program.ifc',${text(timestamp.toISOString().slice(0, 19))},(''),(''),'ufpor ${VERSION}','ufpor - ufpor - ${VERSION}','');`,
        `FILE_SCHEMA(('${HEADERS[schema].name}'));`,
      ],
      3000 * (model.rooms.length + model.program.needs.length) + 200 * countProperties(model.program),
    );
    this.#roomIds = new Map(model.rooms.map(({ key, globalId }) => [key, globalId]));
    this.model = model;
    this.schema = schema;
    this.isLegacy = schema === 'IFC2X3';
    this.#history = this.isLegacy ? this.#ownerHistory(timestamp) : UNSET;
  }

  #ownerHistory(timestamp: Date): string {
    const { company, familyName } = this.model.program.contact;
    const organization = (name: string): string => this.add('IFCORGANIZATION', UNSET, label(name), unset(3));
    const person = this.add('IFCPERSON', UNSET, label(familyName?.value ?? 'Unknown'), unset(6));
    const user = this.add('IFCPERSONANDORGANIZATION', person, organization(company?.value ?? 'Unknown'), UNSET);
    const application = this.add('IFCAPPLICATION', organization('ufpor'), text(VERSION), text('ufpor'), text('ufpor'));
    return this.add(
      'IFCOWNERHISTORY',
      user,
      application,
      UNSET,
      '.ADDED.',
      unset(3),
      String(Math.floor(timestamp.getTime() / 1000)),
    );
  }

  /** An object, whose GlobalId derives from the key. */
  rooted(
    type: string,
    key: string,
    name: string | undefined,
    description: string | undefined,
    ...attributes: string[]
  ): string {
    return this.add(type, `'${this.#idOf(key)}',${this.#history},${label(name)},${text(description)}`, ...attributes);
  }

  /** `key` need only be unique among relationships of the type. */
  relate(type: string, key: string, ...attributes: string[]): void {
    this.add(type, `${this.#headOf(key, type)},$,$`, ...attributes);
  }

  #idOf(key: string): string {
    return this.#roomIds.get(key) ?? this.#otherId(key);
  }

  /** Sets and relationships outnumber objects ten to one, so their GlobalIds start as the key's and end as the role's. */
  #headOf(key: string, role: string): string {
    return `'${this.#idOf(key).slice(0, 14)}${this.#endingOf(role)}`;
  }

  /** Attributes that came with IFC4. */
  since4(...attributes: string[]): string[] {
    return this.isLegacy ? [] : attributes;
  }

  objectsOf(id: string | undefined): string[] {
    return this.objects.get(id ?? PROJECT) ?? [];
  }

  property(name: string, value: string, description?: string): string {
    return this.addText(`${this.#propertyStart(name)}${text(description)},${value},$);\n`);
  }

  /** A property without a source cell, of which one copy serves every set that has it. */
  sharedProperty(name: string, value: string, unit = UNSET): string {
    return this.shared('IFCPROPERTYSINGLEVALUE', `${this.#label(name)},$,${value},${unit}`);
  }

  propertySet(key: string, name: string, properties: string[], description?: string): Definition {
    const head = `${this.#headOf(key, name)},${this.#label(name)},${text(description)}`;
    return { key, name, set: this.addText(`=IFCPROPERTYSET(${head},${list(properties)});\n`) };
  }

  quantitySet(key: string, name: string, quantities: string[]): Definition {
    const head = `${this.#headOf(key, name)},${this.#label(name)},$,'BaseQuantities'`;
    return { key, name, set: this.add('IFCELEMENTQUANTITY', head, list(quantities)) };
  }

  /** Gives an entry a set, to be attached once its objects exist. */
  give(id: string, name: string, properties: string[], description?: string): void {
    if (properties.length > 0) append(this.sets, id, this.propertySet(id, name, properties, description));
  }

  attach({ key, name, set }: Definition, objects: string[]): void {
    this.addText(
      `=IFCRELDEFINESBYPROPERTIES(${this.#headOf(key, this.#attaching(name))},$,$,${list(objects)},${set});\n`,
    );
  }
}
