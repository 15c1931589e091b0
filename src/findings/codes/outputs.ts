import type { Definition } from '../definition.ts';

/** About what an output format needs or cannot hold. */
export const OUTPUT_FINDINGS = {
  'placeholder-written': {
    severity: 'info',
    message: '{{file}} needs {{what}}, which the source lacks. It says "{{placeholder}}".',
    remedy: 'Set {{key}} in the mapping.',
  },
  'classification-missing': {
    severity: 'info',
    message: '{{file}} asks for OmniClass codes. Where the program has none, the room type or the role is written.',
    remedy: 'Map a `classification` column if you have one.',
  },
  'asset-type-assumed': {
    severity: 'info',
    message: 'cobie.xlsx needs to know whether "{{name}}" is fixed or moveable. It assumes "{{assetType}}".',
    remedy: 'Give the items a column that says Fixed or Moveable, or pick the AssetType in cobie.xlsx.',
  },
  'text-altered': {
    severity: 'info',
    message: '{{file}} cannot hold "{{text}}" as it is, and says "{{written}}".',
    remedy: 'Nothing, unless the receiver needs the exact text; program.ufpor.json keeps it.',
  },
  'rows-overflow': {
    severity: 'warning',
    message: 'The sheet {{name}} of {{file}} needs {{rows}} rows, more than Excel holds. It goes on in "{{name}} 2".',
    remedy: 'Tell the receiver, or split the program.',
  },
  'schema-limited': {
    severity: 'info',
    message: 'IFC2X3 cannot hold {{what}}. {{instead}}',
    remedy: 'Use IFC4 if the receiver reads it.',
  },
  'model-edited': {
    severity: 'error',
    message:
      "The model's spaces ({{found}}) differ from the program stored in it ({{stored}}). The stored program was read.",
    remedy: 'Make the change in the spreadsheet and convert it again.',
  },
  'components-merged': {
    severity: 'info',
    message:
      'The program needs {{count}} items, more than a sheet holds. cobie.xlsx has one component for each type in each room, with the count in its description.',
    remedy: 'Nothing, unless the receiver needs each item; then split the program.',
  },
} as const satisfies Record<string, Definition>;
