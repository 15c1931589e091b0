import { getOrAdd } from '../../support/collections.ts';
import { fold } from '../../support/text.ts';
import type { Matcher } from '../language/pattern.ts';
import { type Grid, gridOf, ownSpots, type Spot, type Spots, textOf } from './grid.ts';

/**
 * Turns room data sheets into a table with a column for each label and a row for each form. A form starts at the
 * label of the name. A value follows its label after a colon or in the next cell, or is the list under it.
 */
export function formGrid(grid: Grid, startsForm: Matcher, isMapped: Matcher): Grid {
  const header: Spots = [];
  const forms: Spots[] = [];
  const columns = new Map<string, number>();
  const openLists = new Map<number, { form: Spots; column: number }>();

  const labelled = (spot: Spot): { label: string; rest: string } | undefined => {
    const [, label = textOf(spot), rest] = /^([^:\n]{1,60}):(.*)$/s.exec(textOf(spot)) ?? [];
    const inList = openLists.has(spot.column) && !!rest?.trim();
    return isMapped(label) || (rest !== undefined && !inList) ? { label, rest: rest?.trim() ?? '' } : undefined;
  };
  const append = (form: Spots, column: number, spot: Spot): void => {
    const first = form[column] ?? { ...spot, list: [] };
    first.list?.push(spot);
    form[column] = first;
  };

  for (const [at, index] of grid.filled.entries()) {
    if (grid.filled[at - 1] !== index - 1) openLists.clear();
    const spots = ownSpots(grid.row(index));
    for (let spot = spots.shift(); spot; spot = spots.shift()) {
      const found = labelled(spot);
      if (found && startsForm(found.label)) forms.push([]);
      const form = forms.at(-1);
      if (!form) continue;
      if (!found) {
        const list = openLists.get(spot.column) ?? openLists.get(spot.column - 1);
        if (list?.form === form) append(form, list.column, spot);
        continue;
      }
      const column = getOrAdd(
        columns,
        fold(found.label),
        () => header.push({ ...spot, cell: { value: found.label } }) - 1,
      );
      const beside = spots[0] && !found.rest && !isMapped(textOf(spots[0])) && !/:\s*$/.test(textOf(spots[0]));
      const value = found.rest ? { ...spot, cell: { value: found.rest } } : beside ? spots.shift() : undefined;
      if (value) append(form, column, value);
      openLists.delete(spot.column);
      if (beside || !value) openLists.set(value?.column ?? spot.column, { form, column });
    }
  }
  return gridOf(grid.sheet, [header, ...forms]);
}
