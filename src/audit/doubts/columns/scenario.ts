import { type DoubtKind, EVERYTHING, isOpen } from '../../doubt.ts';
import { called, listed, slug } from '../../wording.ts';

/** A draft found several plans side by side, and exports one. */
export const scenario: DoubtKind = {
  name: 'scenario',
  find(inquiry) {
    const { isGuessed, program, tables } = inquiry;
    const plans = program.scenarios.filter(({ time, name }) => time === 'future' && name !== program.scenario);
    if (!isGuessed || plans.length === 0 || !isOpen(inquiry, EVERYTHING)) return [];
    const others = program.scenarios.map(({ name }) => name).filter((name) => name !== program.scenario);
    return [
      {
        evidence: `The rooms were taken from ${called(program.scenario)}, not from ${listed(others)}.`,
        question: 'Which is the program?',
        place: tables[0]?.areaColumn?.place ?? {},
        subjects: [EVERYTHING],
        choices: [
          { id: slug(program.scenario), text: called(program.scenario) },
          ...others.map((name) => ({ id: slug(name), text: called(name), edits: [{ set: ['scenario'], to: name }] })),
        ],
      },
    ];
  },
};
