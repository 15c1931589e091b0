import { CONTACT_FACTS, GROSSING_KINDS, PROJECT_FACTS } from '../program/schema.ts';
import { withValue } from '../program/sourced.ts';
import { placeholderIn } from '../values/amount.ts';
import { parseDate } from '../values/date.ts';
import { compileSource } from './cells/compile-source.ts';
import type { Found } from './cells/found.ts';
import { readNumber } from './cells/read-number.ts';
import { asText, scalarIn } from './cells/row.ts';
import type { Context } from './context.ts';
import { NUMBERS } from './language/fields.ts';
import type { Source } from './language/source.ts';
import { addGrossing } from './totals/grossing.ts';

/** Reads the project's and the contact's facts from title cells. Returns the project id that the mapping gives. */
export function readFacts(context: Context): string | undefined {
  const { mapping, tree } = context;
  const { project, contact } = tree.program;
  const found = (source: Source | undefined): Found | undefined => source && compileSource(context, source).read([]);
  // A project number of "tbd" is none, and must not become the identity of many projects.
  const text = (source: Source | undefined) =>
    [asText(context, found(source))].find((each) => each && !placeholderIn(each.value));

  for (const key of PROJECT_FACTS) project[key] = text(mapping.project?.[key]);
  for (const key of CONTACT_FACTS) contact[key] = text(mapping.contact?.[key]);
  const date = project.date && found(mapping.project?.date);
  if (date && project.date) project.date = withValue(parseDate(String(scalarIn(date))) ?? project.date.value, date);

  context.defer('composition', () => {
    for (const kind of GROSSING_KINDS) {
      const factor = found(mapping.project?.[kind]);
      const figure = factor && readNumber(context, factor, NUMBERS[kind]);
      for (const scenario of context.scenarios) if (figure) addGrossing(context, project, scenario, kind, figure);
    }
  });
  return text(mapping.project?.id)?.value;
}
