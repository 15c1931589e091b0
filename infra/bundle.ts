import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AssetHashType, DockerImage } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import { buildSync } from 'esbuild';
import { bundledFolder } from '../src/bundled-mappings.ts';
import { BUNDLING } from './bundling.ts';

/** Both handlers as one asset. */
export function bundleHandlers(): Code {
  const here = fileURLToPath(import.meta.url);
  const functions = join(here, '../../functions');
  const tryBundle = (outdir: string): boolean => {
    buildSync({
      ...BUNDLING,
      entryPoints: ['converter', 'job-thread', 'dead-letter'].map((name) => join(functions, name + extname(here))),
      outdir,
      outExtension: { '.js': '.mjs' },
      target: 'node24',
    });
    cpSync(createRequire(here).resolve('web-ifc/web-ifc-node.wasm'), join(outdir, 'web-ifc-node.wasm'));
    cpSync(bundledFolder(), join(outdir, 'mappings'), { recursive: true });
    return true;
  };
  // CDK asks for an image, but uses it only if local bundling declines.
  return Code.fromAsset(functions, {
    assetHashType: AssetHashType.OUTPUT,
    bundling: { image: DockerImage.fromRegistry('scratch'), local: { tryBundle } },
  });
}
