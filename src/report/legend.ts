import type { Compliance } from '../compare/check.ts';
import type { Outcome } from '../compare/checks/result.ts';
import type { RoomStatus } from '../compare/room-results.ts';
import type { Severity } from '../findings/definition.ts';
import type { RowFate } from '../mapping/ledger.ts';

/** How the page and the review workbook show what became of a row. Colours are RRGGBB. */
export const ROW_LEGEND: Record<RowFate, { label: string; colour: string }> = {
  line: { label: 'Line', colour: 'E6F4E8' },
  heading: { label: 'Heading', colour: 'D3E5F5' },
  total: { label: 'Total', colour: 'E4DCF3' },
  grossing: { label: 'Grossing', colour: 'CDEEEE' },
  header: { label: 'Header', colour: 'D9DEE3' },
  title: { label: 'Title', colour: 'F1EADC' },
  note: { label: 'Note', colour: 'FCFAE6' },
  ignored: { label: 'Ignored', colour: 'F7F7F7' },
  unread: { label: 'Unread', colour: 'FBE0E0' },
};

export const SEVERITY_LOOKS: Record<Severity, { label: string; colour: string }> = {
  error: { label: 'Error', colour: 'F5A9A9' },
  warning: { label: 'Warning', colour: 'FFD978' },
  info: { label: 'Info', colour: 'A9D0F5' },
};

export const CHECK_VERDICTS: Record<Compliance['status'], string> = {
  satisfied: 'Nothing that could be checked is violated.',
  violated: 'The design does not meet the program.',
  doubtful: 'Nothing is violated so far, but some matches are in doubt.',
  unchecked: 'Nothing could be checked.',
  rejected: 'The design could not be checked.',
};

export const OUTCOME_TITLES: Record<Outcome, string> = {
  violated: 'Violated',
  unknown: 'Not known',
  manual: 'For a person to judge',
  satisfied: 'Satisfied',
};

/** How the plans and the workbook show a room's result. */
export const ROOM_LOOKS: Record<RoomStatus | 'unprogrammed', { label: string; colour: string }> = {
  violated: { label: 'Violated', colour: 'F5A9A9' },
  missing: { label: 'Missing', colour: 'F5A9A9' },
  doubtful: { label: 'Match in doubt', colour: 'FFD978' },
  unknown: { label: 'Partly not known', colour: 'C9DFF5' },
  satisfied: { label: 'Satisfied', colour: 'BFE5C6' },
  unprogrammed: { label: 'Not in the program', colour: 'EEF0F2' },
};
