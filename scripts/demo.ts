// `npm start`: fills a folder with the samples and their mappings, and runs the pipeline over it once.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { OFFLINE } from './offline.ts';

const bucket = 'local-bucket';
const copy = { recursive: true, preserveTimestamps: true };
cpSync('samples', `${bucket}/inbox/demo`, copy);
cpSync('mappings', `${bucket}/mappings/demo`, { ...copy, filter: (path) => !path.endsWith('.schema.json') });

const { status } = spawnSync(process.execPath, ['src/cli/main.ts', 'watch', bucket, '--once'], {
  stdio: 'inherit',
  env: { ...process.env, ...OFFLINE },
});
console.log(`The results are in ${bucket}/outputs/demo/<file>/latest/.`);
console.log(`To see them in a browser, and drop files of your own: npx ufpor watch ${bucket} --open`);
process.exitCode = status ?? 1;
