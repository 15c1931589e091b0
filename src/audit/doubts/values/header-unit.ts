import type { DoubtKind } from '../../doubt.ts';
import { AREA_FIELDS, refineField } from '../../edits/fields.ts';
import { otherUnit, UNIT_WORDS } from '../../wording.ts';

/** The header names another unit than the mapping. */
export const headerUnit: DoubtKind = {
  name: 'header-unit',
  find({ tables, findings, unit }) {
    const named = otherUnit(unit);
    const doubted = findings.has('unit-conflict') ? tables.filter(({ areaColumn }) => areaColumn?.unit === named) : [];
    return doubted.map((table) => {
      const readIn = (each: string) =>
        AREA_FIELDS.filter((field) => table.maps(field)).map((field) => refineField(table, field, { unit: each }));
      return {
        evidence: `${table.areaColumn?.called} says ${UNIT_WORDS[named]}, but the mapping says ${UNIT_WORDS[unit]}. The areas were converted.`,
        question: 'Which is right?',
        place: table.areaColumn?.place ?? {},
        subjects: [],
        reportedAs: 'unit-conflict',
        choices: [
          { id: 'convert', text: `The header, and the results are in ${UNIT_WORDS[unit]}`, edits: readIn(named) },
          {
            id: named,
            text: `The header, and the results are in ${UNIT_WORDS[named]}`,
            edits: [{ set: ['units', 'area'], to: named }],
          },
          { id: unit, text: `The mapping: the figures are ${UNIT_WORDS[unit]}`, edits: readIn(unit) },
        ],
      };
    });
  },
};
