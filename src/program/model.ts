import { append, getOrAdd, groupBy, sumBy } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { type Location, locationsOf } from './locations.ts';
import { deriveRooms, type Room } from './rooms.ts';
import type { Entry, Environment, Need, NeedOf, Program, Type } from './schema.ts';
import { figuresOf, Tree } from './tree.ts';

/** What the outputs call the rooms that are in no department. */
export const NO_DEPARTMENT = 'No department';

interface RequiredItem {
  type: Type;
  /** Absent where the source asks for the item without a count. */
  quantity?: number;
  need: NeedOf<'quantity'>;
}

/** A finished program with what derives from it. Every output reads this. */
export class Model extends Tree {
  readonly rooms: Room[];
  readonly locations: Location[];
  #lines: Environment[] | undefined;
  readonly #needs: Map<string | undefined, Need[]>;
  readonly #rooms = new Map<string, Room[]>();
  readonly #items = new Map<string, RequiredItem[]>();

  constructor(program: Program) {
    super(program);
    this.rooms = deriveRooms(this);
    this.locations = locationsOf(this, this.rooms, this.name);
    this.#needs = groupBy(program.needs, ({ subject }) => subject);
    for (const room of this.rooms) {
      const { line } = room;
      this.#house(room, line);
      this.#house(room, this.inherited(line, 'place'));
      this.#house(room, this.inherited(line, 'zone'));
      this.#house(room, this.get('types', line.type));
    }
  }

  #house(room: Room, home: Entry | undefined): void {
    for (let each = home; each; each = this.entry(each.parent)) append(this.#rooms, each.id, room);
  }

  override lines(): Environment[] {
    this.#lines ??= super.lines();
    return this.#lines;
  }

  get name(): string {
    const { name, number, id } = this.program.project;
    return (name ?? number)?.value ?? id;
  }

  /** The rooms of a line or a type, or in a group, a place or a zone. */
  roomsOf(id: string | undefined): Room[] {
    return this.#rooms.get(id ?? '') ?? [];
  }

  /** An entry's own needs, and those of its type that it does not state anew. */
  needsOf(entry: Entry): Need[] {
    const own = this.#needs.get(entry.id) ?? [];
    const inherited = 'type' in entry && entry.type && this.#needs.get(entry.type);
    if (!inherited) return own;
    const topic = (need: Need): string => ('property' in need ? need.property : 'type' in need ? need.type : need.id);
    return [...own, ...inherited.filter((need) => !own.some((each) => topic(each) === topic(need)))];
  }

  /** The needs of no environment or type. */
  projectNeeds(): Need[] {
    return this.program.needs.filter(
      ({ subject }) => !this.get('environments', subject) && !this.get('types', subject),
    );
  }

  /** The furniture and equipment of one room, also through the types that its type is made of. */
  itemsOf(entry: Environment | Type): RequiredItem[] {
    if (this.needsOf(entry).length === 0) return [];
    return getOrAdd(this.#items, entry.id, () => {
      const items = this.needsOf(entry).flatMap((need): RequiredItem[] => {
        const type = need.kind === 'quantity' ? this.get('types', need.type) : undefined;
        if (need.kind !== 'quantity' || !type) return [];
        const count = need.quantity?.value;
        const inside = this.itemsOf(type).map((item) => ({
          ...item,
          quantity: item.quantity && item.quantity * (count ?? 1),
        }));
        return type.kind === 'space' ? inside : [{ type, quantity: count, need }, ...inside];
      });
      return [...groupBy(items, ({ type }) => type).values()].flatMap(([first, ...others]) => {
        if (!first || others.every(({ quantity }) => quantity === undefined)) return first ?? [];
        return { ...first, quantity: sumBy([first, ...others], ({ quantity }) => quantity) };
      });
    });
  }

  /** The stated height of a line, else the least that it needs. A height of 0 or less is none. */
  heightOf(line: Environment): number | undefined {
    const need = this.boundsOf(line, 'height');
    const height = line.height?.value ?? need?.minimum?.value ?? Number(need?.exactly?.value);
    return height > 0 ? height : undefined;
  }

  boundsOf(entry: Entry, property: string): NeedOf<'property'> | undefined {
    return this.needsOf(entry).find(
      (need): need is NeedOf<'property'> => 'property' in need && need.property === property,
    );
  }

  /** What a room is for: its code where the program has one, else its type, its category or its name. */
  functionOf(line: Environment): string {
    const type = this.get('types', line.type);
    return (line.classification ?? type?.classification ?? type?.name ?? line.category ?? line.name).value;
  }

  /** The department that a line is shown with: its outermost, unless that is the only one. */
  departmentOf(line: Environment): Environment | undefined {
    return this.#departmentFor(line.kind === 'department' ? line.id : line.parent);
  }

  readonly #departmentFor = memoized((id: string | undefined) => {
    const groups = this.pathTo(this.get('environments', id)).filter(({ kind }) => kind === 'department');
    return groups.find(({ parent }) => this.childrenOf(parent).size > 1) ?? groups.at(-1);
  });

  pathOf(entry: Entry): string[] {
    return this.pathTo(entry).map(({ name }) => name.value);
  }

  isGrossed(scenario: string): boolean {
    return [this.program.project, ...this.program.environments].some((each) => figuresOf(each, scenario)?.grossing);
  }
}
