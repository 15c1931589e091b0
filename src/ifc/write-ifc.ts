import type { Findings } from '../findings/findings.ts';
import type { Model } from '../program/model.ts';
import { placeOf } from '../program/sourced.ts';
import { entriesOf } from '../program/tree.ts';
import { shorten } from '../support/text.ts';
import { writeActorsAndTasks } from './actors.ts';
import { writeControls } from './controls.ts';
import { writeGroups } from './groups.ts';
import { IfcFile } from './ifc-file.ts';
import { describeSpaces } from './lines.ts';
import { writeObjectives } from './objectives.ts';
import { writeProgramSets } from './program-sets.ts';
import { writeProject } from './project.ts';
import { writeReferences } from './references.ts';
import type { IfcSchema } from './schemas.ts';
import { writeSpaceSets } from './space-sets.ts';
import { writeSpatialStructure } from './spatial.ts';
import { LONGEST_LABEL, list } from './step.ts';
import { writeTypes } from './types.ts';

export function writeIfc(model: Model, findings: Findings, schema: IfcSchema = 'IFC4'): Buffer {
  const timestamp = new Date(model.program.source.modified);
  const file = new IfcFile(model, schema, timestamp);
  const frame = writeProject(file);
  writeProgramSets(file);
  const spaces = writeSpatialStructure(file, frame);
  describeSpaces(file, spaces);
  writeSpaceSets(file);
  writeGroups(file, spaces);
  writeTypes(file, spaces);
  const organizations = writeActorsAndTasks(file);
  writeControls(file);
  writeObjectives(file, organizations, timestamp);
  writeReferences(file);
  file.sets.forEach((sets, id) => {
    const objects = file.objectsOf(id);
    for (const set of sets) file.attach(set, objects);
  });
  if (!file.isLegacy && file.declared.length > 0) file.relate('IFCRELDECLARES', '', frame.project, list(file.declared));

  if (file.isLegacy) reportLimits(model, findings);
  for (const { name } of entriesOf(model.program).filter((each) => each.name.value.length > LONGEST_LABEL)) {
    findings.add('text-altered', placeOf(name), {
      file: 'A name in program.ifc',
      text: name.value,
      written: shorten(name.value, LONGEST_LABEL),
    });
  }
  return file.finish();
}

function reportLimits({ program, locations }: Model, findings: Findings): void {
  const inSets = 'They are kept in the UFPOR property sets.';
  const limits: [boolean, string, string][] = [
    [true, 'every standard property of IFC4, nor the declaration of types and groups', inSets],
    [program.environments.some(({ kind }) => kind === 'zone'), 'spatial zones', 'Land-use zones are ordinary zones.'],
    [
      locations.filter(({ kind }) => kind === 'site' || kind === 'precinct').length > 1,
      'more than one site',
      'All buildings stand on the first.',
    ],
    [program.needs.some(({ parent }) => parent), 'objectives made of objectives', inSets],
    [
      program.needs.some(({ kind }) => kind === 'property'),
      'several or measured bounds in one objective',
      'Each bound is an objective with its value as text.',
    ],
    [program.assessments.length > 0, 'links from approvals to objectives', inSets],
  ];
  for (const [applies, what, instead] of limits) if (applies) findings.add('schema-limited', {}, { what, instead });
}
