import { refuseNewer } from '../findings/format-version.ts';
import { refuse } from '../findings/refusal.ts';
import { groupBy, keysOf, listOf } from '../support/collections.ts';
import { containment } from './containment.ts';
import { LINKS, linksOf } from './links.ts';
import { CLASSES, type Program, programSchema } from './schema.ts';
import { entriesOf, Tree } from './tree.ts';

const invalid = (problem: string): never => refuse('program-invalid', { problem });

/** Checks a stored program: its version, its shape, and that its links lead somewhere. */
export function parseProgram(data: unknown): Program {
  refuseNewer('The program', data, 'program');
  const { data: program, error } = programSchema.safeParse(data);
  if (!program) return invalid([error.issues[0]?.path.join('.'), error.issues[0]?.message].filter(Boolean).join(': '));
  if (!program.scenarios.some(({ name }) => name === program.scenario)) invalid('its scenario is not in its list');

  const tree = new Tree(program);
  for (const [id, sharing] of groupBy(entriesOf(program), (entry) => entry.id)) {
    if (sharing.length > 1) invalid(`the id "${id}" is used twice`);
  }
  for (const className of CLASSES) {
    for (const entry of program[className]) {
      for (const link of keysOf(LINKS)) {
        const classes = link === 'parent' ? [className] : LINKS[link];
        const lost = listOf(linksOf(entry)[link]).find((id) => !classes.some((each) => tree.get(each, id)));
        if (lost) invalid(`the ${link} of "${entry.id}" is "${lost}", which is not there`);
      }
      tree.ancestorsOf(entry);
    }
  }
  const contain = containment();
  for (const need of program.needs.filter((each) => each.kind === 'quantity')) {
    const isRecorded = contain(need.subject, need.type);
    if (!isRecorded) invalid(`"${need.id}" makes a type a part of itself`);
  }
  return program;
}
