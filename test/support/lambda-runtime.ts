// Stands in for Lambda's runtime: loads a handler from a bundle, and calls it with each event from the parent process.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [bundle, handler] = process.argv.slice(2);
const [file, name] = handler.split('.');
const loaded = import(pathToFileURL(join(bundle, `${file}.mjs`)).href);

process.on('message', async (event) => {
  try {
    process.send?.(
      await (await loaded)[name](event, { getRemainingTimeInMillis: () => Number(process.env.TIMEOUT_MS ?? 300_000) }),
    );
  } catch (error) {
    process.send?.({ error: String(error.stack) });
  }
});
