import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AssetHashType, DockerImage } from 'aws-cdk-lib';
import { Code } from 'aws-cdk-lib/aws-lambda';
import { buildSync } from 'esbuild';
import { bundledFolder } from '../src/bundled-mappings.ts';

/** exceljs and web-ifc are CommonJS, and web-ifc looks for its wasm beside itself. */
const BANNER = `import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
const __dirname = import.meta.dirname;`;

/** Both handlers as one asset. Chunks keep the heavy libraries out of a cold start that does not need them. */
export function bundleHandlers(): Code {
  const here = fileURLToPath(import.meta.url);
  const functions = join(here, '../../functions');
  const tryBundle = (outdir: string): boolean => {
    buildSync({
      entryPoints: ['converter', 'dead-letter'].map((name) => join(functions, name + extname(here))),
      outdir,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      splitting: true,
      minify: true,
      keepNames: true,
      format: 'esm',
      platform: 'node',
      target: 'node24',
      banner: { js: BANNER },
      logLevel: 'error',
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
