import type { ReactNode } from 'react';
import type { View } from '../engine/view.ts';
import { PURPOSES } from './purposes.ts';
import { workbench } from './state/hooks.ts';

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
