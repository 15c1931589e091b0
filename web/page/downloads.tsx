import type { ReactNode } from 'react';
import type { View } from '../engine/view.ts';
import { workbench } from './state/hooks.ts';

const PURPOSES: Partial<Record<string, string>> = {
  'program.ufpor.json': 'The whole program, for other software',
  'program.ifc': 'A box for each room, for your design tool',
  'program.ids': 'The requirements, for a model checker',
  'cobie.xlsx': 'COBie',
  'scie.xlsx': 'SCie',
  'rooms.xlsx': 'A flat list of the rooms',
  'mapping.yaml': 'How this file is read, for the command line or a colleague',
  'review.xlsx': 'Your sheets, coloured by role and with the findings as notes',
  'report.html': 'The report, to read and pass on',
  'report.json': 'The report, for other software',
};

export const Downloads = ({ view }: { view: View }): ReactNode => (
  <footer className="downloads">
    <button type="button" className="primary" onClick={() => workbench.download()}>
      Download all (zip)
    </button>
    {view.outputs.map((name) => (
      <button key={name} type="button" title={PURPOSES[name]} onClick={() => workbench.download(name)}>
        {name}
      </button>
    ))}
  </footer>
);
