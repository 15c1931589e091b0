import { UNITS } from '../support/units.ts';
import { type IfcFile, PROJECT } from './ifc-file.ts';
import { label, list, real, text, typed, UNSET, unset } from './step.ts';

export interface IfcContext {
  project: string;
  /** The context of bodies. */
  body: string;
}

export const point = (file: IfcFile, ...coordinates: number[]): string =>
  file.shared('IFCCARTESIANPOINT', list(coordinates.map(real)));

export const axes = (file: IfcFile, x = 0, y = 0, z = 0): string =>
  file.shared('IFCAXIS2PLACEMENT3D', point(file, x, y, z), unset(2));

export function writeProject(file: IfcFile): IfcContext {
  const { model } = file;
  const { description, phase, number } = model.program.project;
  const context = file.add(
    'IFCGEOMETRICREPRESENTATIONCONTEXT',
    UNSET,
    text('Model'),
    '3',
    real(1e-5),
    axes(file),
    UNSET,
  );
  const body = file.add(
    'IFCGEOMETRICREPRESENTATIONSUBCONTEXT',
    text('Body'),
    text('Model'),
    '*,*,*,*',
    context,
    UNSET,
    '.MODEL_VIEW.',
    UNSET,
  );
  const rest = [UNSET, label(model.name), label(phase?.value ?? 'Programming'), list([context]), unitAssignment(file)];
  const project = file.rooted('IFCPROJECT', PROJECT, number?.value ?? model.name, description?.value, ...rest);
  file.objects.set(PROJECT, [project]);
  return { project, body };
}

function unitAssignment(file: IfcFile): string {
  const si = (kind: string, name: string, prefix = UNSET): string =>
    file.shared('IFCSIUNIT', '*', `.${kind}UNIT.`, prefix, `.${name}.`);
  const sizes = [
    ['LENGTH', 'METRE', 'foot', UNITS.ft.size],
    ['AREA', 'SQUARE_METRE', 'square foot', UNITS.ft2.size],
    ['VOLUME', 'CUBIC_METRE', 'cubic foot', 0.028316846592],
  ] as const;
  const spatial = sizes.map(([kind, metric, name, size], index) => {
    if (file.model.program.areaUnit === 'm2') return si(kind, metric);
    const factor = file.add('IFCMEASUREWITHUNIT', typed(`IFC${kind}MEASURE`, real(size)), si(kind, metric));
    return file.add(
      'IFCCONVERSIONBASEDUNIT',
      file.add('IFCDIMENSIONALEXPONENTS', `${index + 1},0,0,0,0,0,0`),
      `.${kind}UNIT.`,
      text(name),
      factor,
    );
  });
  const others = [
    si('PLANEANGLE', 'RADIAN'),
    si('THERMODYNAMICTEMPERATURE', 'DEGREE_CELSIUS'),
    si('ILLUMINANCE', 'LUX'),
    si('MASS', 'GRAM', '.KILO.'),
  ];
  return file.add('IFCUNITASSIGNMENT', list([...spatial, ...others]));
}
