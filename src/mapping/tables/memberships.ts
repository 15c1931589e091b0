import type { Property, Sourced } from '../../program/schema.ts';
import { append, getOrAdd } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import { foundAt } from '../cells/found.ts';
import { asText, type Row } from '../cells/row.ts';
import type { Context } from '../context.ts';
import { matcher } from '../language/pattern.ts';
import type { Table } from '../language/schema.ts';
import { textOf } from '../layout/grid.ts';
import { type SideTable, sideTables } from '../layout/side-table.ts';

type Listing = NonNullable<Table['memberships']>;

interface ListedGroup {
  name: Sourced<string>;
  isDepartment: boolean;
  members: Set<string>;
}

export interface Membership {
  /** From the outermost in. */
  departments: Sourced<string>[];
  zone?: Sourced<string>;
  /** A room has one zone, so any further ones are kept as text. */
  otherZones?: Property;
}

/** Gives each row the departments and zones that another sheet lists it in. */
export function membershipFinder(context: Context, table: Table | undefined): (row: Row) => Membership | undefined {
  if (!table?.memberships) return () => undefined;
  const byMember = new Map<string, ListedGroup[]>();
  for (const group of groupsIn(context, table.memberships, table.empty))
    for (const member of group.members) append(byMember, member, group);

  return (row) => {
    const groups = byMember.get(fold((row.text('number') ?? row.text('name'))?.value ?? ''));
    if (!groups) return undefined;
    // A department lists the rooms of those inside it too, so the larger is the outer.
    const departments = groups.filter((each) => each.isDepartment).sort((a, b) => b.members.size - a.members.size);
    const [zone, ...others] = groups.filter((each) => !each.isDepartment).map(({ name }) => name);
    const value = others.map((each) => each.value).join(', ');
    return {
      departments: departments.map(({ name }) => name),
      zone,
      otherZones: others[0] && { name: 'Other zones', value, source: others[0].source },
    };
  };
}

function groupsIn(context: Context, listing: Listing, empty: string[] = []): Iterable<ListedGroup> {
  const groups = new Map<string, ListedGroup>();
  const isEmpty = matcher(empty);
  for (const table of sideTables(context.workbook, listing.sheet, listing.members)) {
    const [nameIn, membersIn] = [table.column(listing.name), table.column(listing.members)];
    const isDepartmentIn = departmentTest(table, listing);
    context.ledger.record(table.sheet, table.top, 'header');
    for (const row of table.rows) {
      const spot = nameIn(row);
      const name = asText(context, spot && foundAt(table.sheet, spot));
      if (!name || isEmpty(name.value)) continue;
      context.ledger.record(table.sheet, row, 'line');
      const isDepartment = isDepartmentIn(row);
      const create = (): ListedGroup => ({ name, isDepartment, members: new Set() });
      const { members } = getOrAdd(groups, `${isDepartment} ${fold(name.value)}`, create);
      for (const member of textOf(membersIn(row)).split(',')) members.add(fold(member));
    }
  }
  return groups.values();
}

function departmentTest(table: SideTable, { departments = [] }: Listing): (row: number) => boolean {
  const conditions = departments.map((tests) =>
    Object.entries(tests).map(([header, texts]) => ({ cellIn: table.column([header]), matches: matcher(texts) })),
  );
  return (row) => conditions.some((tests) => tests.every(({ cellIn, matches }) => matches(textOf(cellIn(row)))));
}
