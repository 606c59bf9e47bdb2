// The site is laid out as the checkout is. It has some of the checkout's files, and some of its own.
import { filesIn } from '../checkout.mjs';
import { addressOf, manualFiles } from './contents.mjs';

import { manualPage } from './manual-page.mjs';
import { BUNDLE_FOLDER, playgroundBundle } from './playground-bundle.mjs';
import { SITE_SCRIPT, siteScript } from './site-script.mjs';

/** The files of the checkout that the site has too. */
export const copiedFiles = () => [
  'LICENSE',
  ...['demo', 'schemas'].flatMap(filesIn),
  ...filesIn('dist').filter((file) => !file.endsWith('.d.ts')),
  ...filesIn('docs').filter((file) => !file.endsWith('.md')),
];

const textAddresses = () => [SITE_SCRIPT, ...manualFiles().map(addressOf)];

let bundle;

/** The text of a file that only the site has, or `undefined`. It follows edits to its sources. */
export async function generatedFile(address) {
  if (address === SITE_SCRIPT) return siteScript();
  if (address.startsWith(BUNDLE_FOLDER)) {
    if (address === `${BUNDLE_FOLDER}main.js`) bundle = undefined;
    return (await (bundle ??= playgroundBundle())).get(address);
  }
  const file = manualFiles().find((file) => addressOf(file) === address);
  if (!file) return undefined;
  const addresses = new Set([...copiedFiles(), ...textAddresses()]);
  return manualPage(file, (address) => addresses.has(address));
}

/** Every file that only the site has, by address. */
export async function generatedFiles() {
  const files = await playgroundBundle();
  for (const address of textAddresses()) files.set(address, await generatedFile(address));
  return files;
}
