import { didYouMean } from '../model/errors/did-you-mean.js';
import { FormtieError, messageOf } from '../model/errors/formtie-error.js';
import { fetchJson } from '../model/json-document.js';
import { isObject, type Data } from '../model/values/data.js';
import { loading, registrations, type Registration } from './modifiers.js';
import type { Step } from './step.js';

/** What files have said, by the model's name. */
const loaded = new Map<string, Registration & { file: string }>();

/**
 * Reads a JSON file that says which module and export modifies each model. A module is imported on
 * first use, and must come from the page's origin or one of `origins`. What the file says of a model
 * replaces what earlier files said.
 *
 * @example
 * // { "base": "./rules/", "modifiers": { "Loan": { "module": "interest.js", "export": "simple" } } }
 * await loadModifiers('modifiers.json');
 */
export async function loadModifiers(
  url: string | URL,
  { origins = [] }: { origins?: readonly string[] } = {},
): Promise<void> {
  const reading = load(String(url), origins, [...loading]);
  loading.add(reading);
  await reading.finally(() => loading.delete(reading));
}

async function load(
  address: string,
  origins: readonly string[],
  earlier: Promise<unknown>[],
): Promise<void> {
  const { json, url } = await fetchJson(address);
  const entries = readFile(json, url, origins);
  // The later call wins, whichever file arrives first.
  await Promise.allSettled(earlier);
  for (const old of loaded.values()) if (old.file === url) old.steps = [];
  for (const [model, steps] of entries) {
    const registration = Object.assign(loaded.get(model) ?? { model }, { steps, file: url });
    loaded.set(model, registration);
    registrations.add(registration);
  }
}

/** Checks the whole file, so that one with an error changes nothing. */
function readFile(json: unknown, file: string, origins: readonly string[]): [string, Step[]][] {
  const refuse = (message: string, code = 'bad-modifiers'): never => {
    throw new FormtieError(code, `${file}: ${message}`);
  };
  const resolve = (address: unknown, from: string | URL, what: string): URL =>
    typeof address === 'string' && address && URL.canParse(address, from)
      ? new URL(address, from)
      : refuse(`${what} must be an address.`);

  const { base, modifiers } = isObject(json) ? json : ({} as Data);
  if (!isObject(modifiers) || Array.isArray(modifiers)) {
    return refuse('"modifiers" must be an object, with an entry for each model.');
  }
  const folder = resolve(base || '.', file, '"base"');
  if (!folder.pathname.endsWith('/')) folder.pathname += '/';
  // Outside a page, the file's own origin is the only one that there is.
  const { origin: own = new URL(file).origin } = globalThis as { origin?: string };
  const allowed = [own, ...origins.map((origin) => resolve(origin, file, 'An origin').origin)];

  const stepFor = (model: string, entry: unknown): Step => {
    const { module, export: name = 'default' } = isObject(entry) ? entry : ({} as Data);
    const { href, origin } = resolve(module, folder, `The "module" of "${model}"`);
    if (typeof name !== 'string') return refuse(`The "export" of "${model}" must be a name.`);
    // A `data:` address has the origin "null", which nothing may allow.
    if (origin === 'null' || !allowed.includes(origin)) {
      const remedy = origin === 'null' ? '' : ` To allow it, pass { origins: ['${origin}'] }.`;
      refuse(`${href}, the module of "${model}", is from another origin.${remedy}`, 'cross-origin');
    }
    return async (value, context) => {
      const modify = await importStep(href, name);
      if (!context.signal.aborted) await modify(value, context);
    };
  };
  return Object.entries(modifiers).map(([model, entries]) => [
    model,
    [entries].flat().map((entry) => stepFor(model, entry)),
  ]);
}

async function importStep(href: string, name: string): Promise<Step> {
  let exports: Data;
  try {
    exports = (await import(/* @vite-ignore */ /* webpackIgnore: true */ href)) as Data;
  } catch (cause) {
    const message = `${href} could not be loaded: ${messageOf(cause)}`;
    throw new FormtieError('load-failed', message, { cause });
  }
  if (typeof exports[name] === 'function') return exports[name] as Step;
  const others = Object.keys(exports).filter((other) => other !== name);
  const message = `${href} exports no function named "${name}".${didYouMean(name, others)}`;
  throw new FormtieError('bad-modifiers', message);
}
