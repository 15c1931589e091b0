import type { Definition } from '../definition.ts';

/** About the program as a whole: its arithmetic and its references. */
export const PROGRAM_FINDINGS = {
  'total-mismatch': {
    severity: 'error',
    message: '{{label}} says {{stated}}, but {{basis}} {{computed}}.{{cause}}',
    remedy: 'Correct this cell or the rows that it covers. The results use the rows.',
  },
  'total-rounded': {
    severity: 'info',
    message: '{{label}} says {{stated}} and {{basis}} {{computed}}, which the rounding of the rows can explain.',
    remedy: 'For exact figures, send the workbook or export more decimals.',
  },
  'count-mismatch': {
    severity: 'error',
    message: '{{label}} says {{stated}}, but {{basis}} {{computed}}.{{cause}}',
    remedy: 'Correct this cell or the rows that it covers. The results use the rows.',
  },
  'rooms-uncounted': {
    severity: 'error',
    message: '"{{name}}" shows {{text}}, so it stands for several rooms, but no count was read. It counts as one.',
    remedy: 'Export the schedule with every room on its own row, or with a count, and map that as `quantity`.',
  },
  'rooms-unlisted': {
    severity: 'error',
    message: '"{{text}}" seems to count rooms, but the table has {{rows}} rows, and each counts as one room.',
    remedy: 'Export the schedule with every room on its own row, or with a count, and map that as `quantity`.',
  },
  'factor-implausible': {
    severity: 'error',
    message: '{{value}} is not a plausible {{kind}}, so it was left out.',
    remedy: 'Use `factor` for a multiplier such as 1.35, and `markup`, `share` or `efficiency` for a percentage.',
  },
  'factor-missing': {
    severity: 'error',
    message: 'This row should give a {{kind}}, but has no number.',
    remedy: 'Fill it in, or point the rule at its cell with `fields`.',
  },
  'area-missing': {
    severity: 'warning',
    message: '"{{name}}" has no area, and adds nothing to the total.',
    remedy: 'Fill in the area when it is known.',
  },
  'areas-absent': {
    severity: 'warning',
    message: 'No line has an area, so the program has no total.',
    remedy: 'If the sheet has areas, map their column as `unitArea` or `totalArea`.',
  },
  'area-zero': {
    severity: 'warning',
    message: '"{{name}}" has an area of 0.',
    remedy: 'Fill in the area, or set the quantity to 0.',
  },
  'area-implausible': {
    severity: 'warning',
    message: '"{{name}}" has {{area}} for one room.',
    remedy: 'Check the unit and the decimal mark.',
  },
  'value-negative': {
    severity: 'error',
    message: '"{{name}}" has a negative {{field}}, {{value}}, which was left out.',
    remedy: 'Correct the cell, or give the row another role.',
  },
  'number-duplicate': {
    severity: 'warning',
    message: 'The number "{{number}}" is also used in {{firstCell}}. Both lines count.',
    remedy: 'Give each room its own number, so that it keeps its identity between revisions.',
  },
  'reference-unknown': {
    severity: 'error',
    message: '"{{text}}" names no {{what}} of this program.{{hint}}',
    remedy: 'Correct the cell, or add the {{what}}.',
  },
  'reference-ambiguous': {
    severity: 'error',
    message: '"{{text}}" may mean any of {{count}} entries, so it was left out.',
    remedy: 'Refer to it by a number or id that only one has.',
  },
  'reference-cycle': {
    severity: 'error',
    message: '"{{name}}" would be a part of itself, so this link was left out.',
    remedy: 'Correct the link.',
  },
  'adjacency-self': {
    severity: 'warning',
    message: '"{{name}}" is related to itself, which was left out.',
    remedy: 'Remove the entry.',
  },
  'adjacency-conflict': {
    severity: 'error',
    message: '"{{a}}" and "{{b}}" are to be near each other by {{nearCell}} and apart by this cell.',
    remedy: 'Keep one of the two.',
  },
  'bounds-reversed': {
    severity: 'error',
    message: '"{{name}}" has a minimum {{property}} of {{minimum}}, above its maximum of {{maximum}}.',
    remedy: 'Swap or correct them.',
  },
  'area-out-of-bounds': {
    severity: 'warning',
    message: '"{{name}}" is programmed at {{area}}, {{side}} of {{bound}}.',
    remedy: 'Correct the area or the bound.',
  },
  'project-unnamed': {
    severity: 'warning',
    message: 'The project has no number or name, so its ids derive from "{{id}}". Renaming the file changes them.',
    remedy: 'Map `project.number` or `project.name`, or pass --project-id.',
  },
  'subject-missing': {
    severity: 'error',
    message: '"{{name}}" names no space or type that needs it, so it was left out.',
    remedy: 'Fill in the space, or add a rule that ignores such rows.',
  },
  'summary-incomplete': {
    severity: 'error',
    message: 'The department "{{name}}" counts, but the summary does not list it.',
    remedy: 'Add it to the summary, or leave its sheet out with `sheets` in the mapping.',
  },
  'gross-unchecked': {
    severity: 'info',
    message: 'This gross area has no factor behind it, so it could not be recomputed and is not in the results.',
    remedy: 'If the sheet has a factor, add a rule with `is: factor` for its row.',
  },
  'scenario-empty': {
    severity: 'error',
    message: 'The scenario "{{empty}}" has no rooms, so "{{scenario}}" was exported.',
    remedy: 'Fill in "{{empty}}", or choose a scenario with --scenario or in the mapping.',
  },
  'percentages-added': {
    severity: 'warning',
    message:
      'These percentages were added up to {{percent}}%, and no figure in the sheet confirms that they do not compound.',
    remedy: 'State the gross area below them, or put a subtotal between them if each is on top of the one before.',
  },
  'property-unknown': {
    severity: 'warning',
    message: 'The mapping requires "{{property}}", which has no meaning beyond its name. Did you mean "{{known}}"?',
    remedy: 'Correct it under `requires`. If it is a property of your own, nothing is wrong.',
  },
} as const satisfies Record<string, Definition>;
