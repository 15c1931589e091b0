import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bundledFolder } from '../mapping/bundled-mappings.ts';

/** The folder with the scripts and stylesheets of the workbench and the portal. */
export function builtPages(): string {
  const folder = join(bundledFolder(), '..', 'dist', 'web');
  if (!existsSync(join(folder, 'portal.js'))) throw new Error('The pages are not built. Run `npm run build`.');
  return folder;
}
