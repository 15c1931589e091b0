import { globalId } from '../program/identity.ts';
import type { IfcFile } from './ifc-file.ts';
import { label, list, UNSET, unset } from './step.ts';

/** Objectives and approvals can have no property sets, so each need and assessment also has an object that holds its own. */
export function writeControls(file: IfcFile): void {
  const { needs, assessments, project } = file.model.program;
  const register = (id: string, control: string, subject: string | undefined): void => {
    file.objects.set(id, [control]);
    file.declared.push(control);
    file.relate('IFCRELASSIGNSTOCONTROL', id, list(file.objectsOf(subject)), UNSET, control);
  };

  const needType = label('Need');
  for (const { id, key, name, subject } of needs) {
    // IFC2X3 demands an identifier that is unique, which a key or a name need not be.
    const rest = file.isLegacy ? [label(globalId(project.id, id))] : [label(key?.value), unset(3)];
    register(id, file.rooted('IFCACTIONREQUEST', id, name.value, undefined, needType, ...rest), subject);
  }

  const phase = label(project.phase?.value ?? 'Programming');
  for (const { id, key, name, need } of assessments) {
    const rest = file.isLegacy ? [phase] : [label(key?.value), phase, UNSET];
    const history = file.rooted('IFCPERFORMANCEHISTORY', id, name.value, undefined, label('Assessment'), ...rest);
    register(id, history, file.model.get('needs', need)?.subject);
  }
}
