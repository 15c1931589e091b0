import { describeNeed } from '../program/describe-need.ts';
import { measureOfProperty } from '../program/known-properties.ts';
import type { Need, Scalar, Sourced } from '../program/schema.ts';
import { groupBy, unique } from '../support/collections.ts';
import { memoized } from '../support/memo.ts';
import { inWords } from '../support/text.ts';
import type { Measure } from '../support/units.ts';
import { type IfcFile, ifcValue } from './ifc-file.ts';
import { formatOrigin } from './record.ts';
import { label, list, text, typed, UNSET, unset } from './step.ts';

const GRADES = { required: '.HARD.', preferred: '.SOFT.', optional: '.ADVISORY.' };

type Metric = [name: string, benchmark: string, bound: Sourced<Scalar> | undefined, measure?: Measure];

function metricsOf(need: Need): Metric[] {
  if (need.kind === 'quantity') return [['Quantity', 'GREATERTHANOREQUALTO', need.quantity]];
  if (need.kind === 'adjacency') {
    return [
      ['Distance', need.relation === 'near' ? 'LESSTHANOREQUALTO' : 'GREATERTHANOREQUALTO', need.distance, 'length'],
    ];
  }
  if (need.kind !== 'property') return [];
  const [name, measure] = [inWords(need.property), measureOfProperty(need.property)];
  const { oneOf } = need;
  return [
    [name, 'EQUALTO', need.exactly, measure],
    [name, 'GREATERTHANOREQUALTO', need.minimum, measure],
    [name, 'LESSTHANOREQUALTO', need.maximum, measure],
    ...(oneOf?.value ?? []).map((value): Metric => [name, 'EQUALTO', oneOf && { ...oneOf, value }]),
  ];
}

/** Needs as objectives over metrics and over the objectives of their parts, and assessments as approvals. */
export function writeObjectives(file: IfcFile, organizations: Map<string, string>, timestamp: Date): void {
  const { needs, assessments, areaUnit } = file.model.program;
  const parts = groupBy(needs, ({ parent }) => parent);
  const subjectsOf = (need: Need): string[] =>
    unique([...file.objectsOf(need.subject), ...('target' in need ? file.objectsOf(need.target) : [])]);

  const objectivesOf = memoized((need: Need): string[] => {
    const grade = GRADES[need.strength];
    const metrics = metricsOf(need).flatMap(([name, benchmark, bound, measure]) => {
      if (!bound) return [];
      const value = file.isLegacy ? typed('IFCTEXT', text(String(bound.value))) : ifcValue(bound.value, measure);
      return file.add(
        'IFCMETRIC',
        label(name),
        UNSET,
        grade,
        unset(4),
        `.${benchmark}.`,
        label(formatOrigin(bound)),
        value,
        ...file.since4(UNSET),
      );
    });
    const description = need.description?.value ?? (describeNeed(need, areaUnit) || undefined);
    const head = [
      label(need.name.value),
      text(description),
      grade,
      label(formatOrigin(need.name)),
      organizations.get(need.askedBy ?? '') ?? UNSET,
      unset(2),
    ];
    const purpose = [
      need.kind === 'statement' ? '.DESIGNINTENT.' : '.REQUIREMENT.',
      label(need.category?.value ?? need.kind),
    ];
    // An objective of IFC2X3 has one metric, and no other objectives.
    if (file.isLegacy)
      return (metrics.length > 0 ? metrics : [UNSET]).map((metric) =>
        file.add('IFCOBJECTIVE', ...head, metric, UNSET, ...purpose),
      );
    const benchmarks = [...metrics, ...(parts.get(need.id) ?? []).flatMap(objectivesOf)];
    const logic = benchmarks.length === 0 ? UNSET : 'oneOf' in need && need.oneOf ? '.LOGICALOR.' : '.LOGICALAND.';
    return [file.add('IFCOBJECTIVE', ...head, list(benchmarks), logic, ...purpose)];
  });

  for (const need of needs) {
    const intent = label(need.kind === 'adjacency' ? inWords(need.relation) : 'Requirement');
    for (const [index, objective] of objectivesOf(need).entries()) {
      file.relate('IFCRELASSOCIATESCONSTRAINT', `${need.id}\n${index}`, list(subjectsOf(need)), intent, objective);
    }
  }

  for (const { id, key, name, need: needId, criterion, result, verdict, assessor, scale } of assessments) {
    const need = file.model.get('needs', needId);
    if (!need) continue;
    const [identifier, title, about] = [label((key ?? name).value), label(name.value), text(criterion?.value)];
    const outcome = [label(verdict ?? 'open'), label(scale), text(result?.value)];
    const day = (): string =>
      file.shared(
        'IFCCALENDARDATE',
        `${timestamp.getUTCDate()},${timestamp.getUTCMonth() + 1},${timestamp.getUTCFullYear()}`,
      );
    const giver = (): string =>
      assessor ? file.add('IFCORGANIZATION', UNSET, label(assessor.value), unset(3)) : UNSET;
    const approval = file.isLegacy
      ? file.add('IFCAPPROVAL', about, day(), ...outcome, title, identifier)
      : file.add('IFCAPPROVAL', identifier, title, about, UNSET, ...outcome, UNSET, giver());
    file.relate('IFCRELASSOCIATESAPPROVAL', id, list(subjectsOf(need)), approval);
    if (!file.isLegacy) file.add('IFCRESOURCEAPPROVALRELATIONSHIP', unset(2), list(objectivesOf(need)), approval);
  }
}
