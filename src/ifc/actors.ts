import type { Entry } from '../program/schema.ts';
import { append, groupBy, unique } from '../support/collections.ts';
import type { IfcFile } from './ifc-file.ts';
import { label, list, UNSET, unset } from './step.ts';

/** People as actors and activities as tasks. Returns the organization behind each group of people. */
export function writeActorsAndTasks(file: IfcFile): Map<string, string> {
  const { people, activities } = file.model.program;
  const objectsOf = (ids: string[] = []): string[] => unique(ids.flatMap((id) => file.objectsOf(id)));
  const register = (id: string, object: string): void => {
    file.objects.set(id, [object]);
    file.declared.push(object);
  };

  for (const { id, name, description, environments, key } of activities) {
    const rest = file.isLegacy
      ? [label((key ?? name).value), unset(2), '.F.', UNSET]
      : [label(key?.value), unset(3), '.F.', unset(2), '.OPERATION.'];
    const task = file.rooted('IFCTASK', id, name.value, description?.value, label('Activity'), ...rest);
    register(id, task);
    if (environments) file.relate('IFCRELASSIGNSTOPROCESS', id, list(objectsOf(environments)), UNSET, task, UNSET);
  }

  const activitiesOf = new Map<string, string[]>();
  for (const activity of activities) for (const id of activity.people ?? []) append(activitiesOf, id, activity.id);
  const organizations = new Map<string, string>();
  for (const { id, name, description, role, environments } of people) {
    const organization = file.add('IFCORGANIZATION', UNSET, label(name.value), unset(3));
    const head = [id, name.value, description?.value, label(role), organization] as const;
    const actor =
      role === 'user' ? file.rooted('IFCOCCUPANT', ...head, '.USERDEFINED.') : file.rooted('IFCACTOR', ...head);
    organizations.set(id, organization);
    register(id, actor);
    const assigned = objectsOf([...(environments ?? []), ...(activitiesOf.get(id) ?? [])]);
    if (assigned.length > 0) file.relate('IFCRELASSIGNSTOACTOR', id, list(assigned), UNSET, actor, UNSET);
  }

  // IFC2X3 nests only objects of one entity, and actors are of two.
  for (const [parent, children] of groupBy<Entry, string | undefined>(
    [...(file.isLegacy ? [] : people), ...activities],
    (each) => each.parent,
  )) {
    if (parent)
      file.relate('IFCRELNESTS', parent, ...file.objectsOf(parent), list(objectsOf(children.map(({ id }) => id))));
  }
  return organizations;
}
