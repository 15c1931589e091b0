import { globalId } from '../program/identity.ts';
import type { Model } from '../program/model.ts';
import type { Scalar } from '../program/schema.ts';
import { getOrAdd } from '../support/collections.ts';
import type { Measure } from '../support/units.ts';
import { VERSION } from '../support/version.ts';
import type { IfcSchema } from './schemas.ts';
import { LONGEST_LABEL, label, list, real, StepData, text, typed, UNSET, unset } from './step.ts';

/** The key under which the project's own objects and sets are kept. */
export const PROJECT = '\nproject';

const MEASURES = { area: 'IFCAREAMEASURE', length: 'IFCLENGTHMEASURE' };

export function ifcValue(value: Scalar, measure?: Measure): string {
  if (typeof value === 'number') return typed(measure ? MEASURES[measure] : 'IFCREAL', real(value));
  if (typeof value === 'boolean') return typed('IFCBOOLEAN', value ? '.T.' : '.F.');
  return typed(value.length > LONGEST_LABEL ? 'IFCTEXT' : 'IFCLABEL', text(value));
}

/** A file being written, and which of its objects stand for which entry of the program. */
export class IfcFile extends StepData {
  readonly model: Model;
  readonly schema: IfcSchema;
  readonly isLegacy: boolean;
  /** By entry id. A line has an object for each room. */
  readonly objects = new Map<string, string[]>();
  /** By entry id: property sets that wait for its objects. */
  readonly sets = new Map<string, { key: string; set: string }[]>();
  /** What the project declares: types, groups, actors and tasks. */
  readonly declared: string[] = [];
  readonly #history: string;

  constructor(model: Model, schema: IfcSchema, timestamp: Date) {
    super();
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

  /** An entity with a GlobalId, which derives from the key. */
  rooted(
    type: string,
    key: string,
    name: string | undefined,
    description: string | undefined,
    ...attributes: string[]
  ): string {
    return this.add(
      type,
      `'${globalId(this.model.program.project.id, key)}'`,
      this.#history,
      label(name),
      text(description),
      ...attributes,
    );
  }

  /** `key` need only be unique among relationships of the type. */
  relate(type: string, key: string, ...attributes: string[]): void {
    this.rooted(type, `${key}\n${type}`, undefined, undefined, ...attributes);
  }

  /** Attributes that came with IFC4. */
  since4(...attributes: string[]): string[] {
    return this.isLegacy ? [] : attributes;
  }

  objectsOf(id: string | undefined): string[] {
    return this.objects.get(id ?? PROJECT) ?? [];
  }

  property(name: string, value: string, description?: string): string {
    // A value with a source cell is the only one of its kind.
    return this[description ? 'add' : 'shared']('IFCPROPERTYSINGLEVALUE', label(name), text(description), value, UNSET);
  }

  propertySet(key: string, name: string, properties: string[], description?: string): { key: string; set: string } {
    const setKey = `${key}\n${name}`;
    return { key: setKey, set: this.rooted('IFCPROPERTYSET', setKey, name, description, list(properties)) };
  }

  /** Gives an entry a set, to be attached once its objects exist. */
  give(id: string, name: string, properties: string[], description?: string): void {
    if (properties.length > 0)
      getOrAdd(this.sets, id, () => []).push(this.propertySet(id, name, properties, description));
  }

  attach({ key, set }: { key: string; set: string }, objects: string[]): void {
    this.relate('IFCRELDEFINESBYPROPERTIES', key, list(objects), set);
  }
}
