import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AssetHashType, DockerImage } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import { buildSync } from 'esbuild';
import { bundledFolder } from '../src/mapping/bundled-mappings.ts';
import { BUNDLING } from './bundling.ts';

const here = fileURLToPath(import.meta.url);
const functions = join(here, '../../functions');

function bundle(names: string[], addFiles?: (outdir: string) => void): Code {
  const tryBundle = (outdir: string): boolean => {
    buildSync({
      ...BUNDLING,
      entryPoints: names.map((name) => join(functions, name + extname(here))),
      outdir,
      outExtension: { '.js': '.mjs' },
      target: 'node24',
    });
    addFiles?.(outdir);
    return true;
  };
  // CDK asks for an image, but uses it only if local bundling declines. `environment` is there only to differ: CDK would
  // take two bundles of one folder with the same options for one.
  const environment = { HANDLERS: names.join(',') };
  return Code.fromAsset(functions, {
    assetHashType: AssetHashType.OUTPUT,
    bundling: { image: DockerImage.fromRegistry('scratch'), environment, local: { tryBundle } },
  });
}

/** Both handlers of the pipeline as one asset. */
export const bundleHandlers = (): Code =>
  bundle(['converter', 'job-thread', 'dead-letter'], (outdir) => {
    cpSync(createRequire(here).resolve('web-ifc/web-ifc-node.wasm'), join(outdir, 'web-ifc-node.wasm'));
    cpSync(bundledFolder(), join(outdir, 'mappings'), { recursive: true });
  });

export const bundlePortal = (): Code => bundle(['portal']);
