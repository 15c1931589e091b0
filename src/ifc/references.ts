import type { Entry } from '../program/schema.ts';
import { groupBy, unique } from '../support/collections.ts';
import type { IfcFile } from './ifc-file.ts';
import { label, list, text, UNSET, unset } from './step.ts';

/** Classification codes, the documents that needs name, and the file that the program was read from. */
export function writeReferences(file: IfcFile): void {
  const { model } = file;
  const { environments, types, people, activities, needs, project, source } = model.program;
  const coded = ([environments, types, people, activities] as Entry[][]).flat().filter((entry) => entry.classification);
  const systemName = label(project.classificationSystem?.value ?? 'Program classification');
  const system = (): string =>
    file.isLegacy
      ? file.shared('IFCCLASSIFICATION', systemName, text(''), UNSET, systemName)
      : file.shared('IFCCLASSIFICATION', unset(3), systemName, unset(3));

  for (const [code = '', entries] of groupBy(coded, (entry) => entry.classification?.value)) {
    const [, identification = code, name] = /^([^:]+): (.+)$/s.exec(code) ?? [];
    const reference = file.add(
      'IFCCLASSIFICATIONREFERENCE',
      UNSET,
      label(identification),
      label(name),
      system(),
      ...file.since4(unset(2)),
    );
    file.relate(
      'IFCRELASSOCIATESCLASSIFICATION',
      code,
      list(unique(entries.flatMap(({ id }) => file.objectsOf(id)))),
      reference,
    );
  }

  const attach = (key: string, subject: string | undefined, location: string, name: string): void => {
    const document = file.shared('IFCDOCUMENTREFERENCE', label(location), UNSET, label(name), ...file.since4(unset(2)));
    file.relate('IFCRELASSOCIATESDOCUMENT', key, list(file.objectsOf(subject)), document);
  };
  attach('', undefined, source.file, 'Program of requirements');
  for (const need of needs)
    if (need.kind === 'document') attach(need.id, need.subject, need.location.value, need.name.value);
}
