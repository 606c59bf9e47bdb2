import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

/** Unpacks the package's copy of NSS and expat, which it does itself only on AWS Lambda. */
function unpackLibraries() {
  const entry = createRequire(import.meta.url).resolve('@sparticuz/chromium');
  const bin = path.join(entry, '../../../bin');
  const folder = path.join(bin, 'libraries');
  if (!existsSync(path.join(folder, 'lib'))) {
    mkdirSync(folder, { recursive: true });
    const input = brotliDecompressSync(readFileSync(path.join(bin, 'al2023.tar.br')));
    execFileSync('tar', ['-xf', '-', '-C', folder], { input });
  }
  return path.join(folder, 'lib');
}

/**
 * Puppeteer's options for the Chromium inside `@sparticuz/chromium`, on Linux x64. The package's
 * own `args` are not used, since they turn off web security.
 */
export async function packagedChromium() {
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // A machine with no browser may well lack a browser's libraries and fonts too.
  const env = { ...process.env };
  if (spawnSync('ldd', [executablePath]).stdout?.includes('not found')) {
    env.LD_LIBRARY_PATH = unpackLibraries();
  }
  if (!existsSync('/etc/fonts')) env.FONTCONFIG_PATH = path.join(executablePath, '../fonts');
  return { executablePath, headless: 'shell', env };
}
