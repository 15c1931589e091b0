import type { Edit } from '../../../mapping/edit/edit-mapping.ts';
import type { AreaUnit } from '../../../support/units.ts';
import { sizeFitOf } from '../../../values/room-sizes.ts';
import type { Doubt, DoubtKind, Inquiry } from '../../doubt.ts';
import { SAMPLED_LINES } from '../../evidence/columns.ts';
import type { RoomTable } from '../../evidence/room-table.ts';
import { type UnitEvidence, unitEvidenceOf } from '../../evidence/units.ts';
import { called, otherUnit, UNIT_WORDS } from '../../wording.ts';

/** A square metre is 10.8 square feet, and the usual rooms of two projects on one template rarely differ by this much. */
const SUSPICIOUS_GROWTH = 4;

/** The columns name no unit, and what else gives it is missing, has changed or disagrees. */
export const unit: DoubtKind = {
  name: 'unit',
  find(inquiry) {
    const seen = inquiry.tables
      .filter(({ lines }) => lines.some(({ area }) => area > 0))
      .map((table) => ({ table, found: unitEvidenceOf(table, table.lines, inquiry.workbook) }));
    const isNamedElsewhere = seen.some(({ found }) => found.inColumns);
    const doubts = seen
      .filter(({ found }) => !found.inColumns)
      .flatMap(
        ({ table, found }) =>
          contradicted(inquiry, found) ?? (isNamedElsewhere ? [] : (unsupported(inquiry, table, found) ?? [])),
      );
    return doubts.slice(0, 1);
  },
};

function contradicted(inquiry: Inquiry, { notes, isBySheet }: UnitEvidence): Doubt | undefined {
  const { unit, mapping } = inquiry;
  const isStillThere = notes.some(({ text }) => text === mapping.units?.note);
  const isAlsoNamed = notes.some((each) => each.unit === unit) && !inquiry.isGuessed;
  if (isStillThere || isAlsoNamed || isBySheet) return undefined;
  const [note] = inquiry.open(
    notes.filter((each) => each.unit !== unit),
    ({ text }) => text,
  );
  if (!note) return undefined;
  const edits = [setUnit(note.unit), { set: ['units', 'note'], to: note.text }, { remove: ['units', 'usualRoom'] }];
  return {
    evidence: `The areas were read as ${UNIT_WORDS[unit]}, but the sheet says ${called(note.text)}.`,
    question: 'Which unit are they in?',
    place: note.place,
    subjects: [note.text],
    ...linkOf(inquiry),
    choices: [choiceOf(unit, mapping.units?.area ? [] : [setUnit(unit)]), choiceOf(note.unit, edits)],
  };
}

function unsupported(inquiry: Inquiry, table: RoomTable, { notes, usualRoom }: UnitEvidence): Doubt | undefined {
  const { unit, mapping, isGuessed, findings } = inquiry;
  const { note, usualRoom: before } = mapping.units ?? {};
  const growth = before ? (unit === 'm2' ? usualRoom / before : before / usualRoom) : 1;
  const isUnknown = findings.has('unit-assumed') || (isGuessed && !before && !isShownBySizes(table, unit));
  if (notes.length > 0 || !(isUnknown || note || growth > SUSPICIOUS_GROWTH)) return undefined;

  const change = note
    ? `The note ${called(note)} is gone. `
    : before
      ? `The usual room was ${before} and is now ${usualRoom}. `
      : '';
  const remember = [{ remove: ['units', 'note'] }, { set: ['units', 'usualRoom'], to: usualRoom || undefined }];
  return {
    evidence: `${change}The sheet names no unit, and its areas were read as ${UNIT_WORDS[unit]}.`,
    question: 'Are they square metres or square feet?',
    place: table.areaColumn?.place ?? table.lines[0]?.place ?? {},
    subjects: [],
    ...linkOf(inquiry),
    choices: [unit, otherUnit(unit)].map((each) => choiceOf(each, [setUnit(each), ...remember])),
  };
}

/** With fewer rooms of a known kind, a suite or a cupboard could decide. */
const FEWEST_KNOWN_ROOMS = 6;

/** The share of those rooms that must have a usual size in this unit, and that may have one in the other. */
const USUAL_SIZES = { inThisUnit: 0.75, inTheOther: 0.3 };

/** Nearly all rooms of a known kind have a usual size in this unit, and few would in the other. */
function isShownBySizes({ lines }: RoomTable, unit: AreaUnit): boolean {
  const fits = sizeFitOf(
    lines
      .slice(0, SAMPLED_LINES)
      .map(({ label, area, shown }) => ({ name: label, size: area / (shown.quantity || 1) }))
      .filter(({ size }) => size > 0),
  );
  return (
    fits.known >= FEWEST_KNOWN_ROOMS &&
    fits[unit] >= USUAL_SIZES.inThisUnit &&
    fits[otherUnit(unit)] <= USUAL_SIZES.inTheOther
  );
}

const linkOf = ({ findings }: Inquiry): Pick<Doubt, 'reportedAs'> =>
  findings.has('unit-assumed') ? { reportedAs: 'unit-assumed' } : {};

const setUnit = (to: AreaUnit): Edit => ({ set: ['units', 'area'], to });

const choiceOf = (id: AreaUnit, edits: Edit[]): Doubt['choices'][number] => ({
  id,
  text: UNIT_WORDS[id].replace('s', 'S'),
  edits,
});
