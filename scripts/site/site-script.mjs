import { build } from 'esbuild';
import { checkout } from '../checkout.mjs';
import { examples } from './examples.mjs';

export const SITE_SCRIPT = 'demo/site.js';

/** What every page shares, in one file, so that it adds no round trip to an example. */
export async function siteScript() {
  const { outputFiles } = await build({
    absWorkingDir: checkout,
    stdin: {
      contents: `import { start } from './main.js'; start(${JSON.stringify(examples())});`,
      resolveDir: `${checkout}/demo/site`,
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}
