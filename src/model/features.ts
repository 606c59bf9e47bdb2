import { FormtieError, messageOf } from './errors/formtie-error.js';

/**
 * @internal Something that the core can do without. Its other members are extension points, each
 * declared by the file that uses it.
 */
export interface Feature {
  readonly name: string;
  /** Registered with it. They are apart so that a server can take those that need no DOM. */
  readonly includes?: readonly Feature[];
}

/** @internal One line of `features/table.ts`. */
export interface LazyFeature {
  load(): Promise<{ default: Feature }>;
  /** The triggers that make it load. */
  readonly when: readonly string[];
  /** The names of its widgets, which are triggers too. */
  readonly widgets?: readonly string[];
}

/** @internal The registered features. Nothing may depend on their order. */
export const features: Feature[] = [];

/** Those that can be imported and have not been yet, by name. */
const lazy = new Map<string, LazyFeature>();

/** @internal */
export function register(...added: readonly Feature[]): void {
  for (const feature of added) {
    if (features.includes(feature)) continue;
    features.push(feature);
    lazy.delete(feature.name);
    register(...(feature.includes ?? []));
  }
}

/** @internal */
export function registerLazily(table: Readonly<Record<string, LazyFeature>>): void {
  for (const [name, entry] of Object.entries(table))
    if (!features.some((feature) => feature.name === name)) lazy.set(name, entry);
}

/** @internal What a feature provides at an extension point that only one has. */
export function provider<Point extends keyof Feature>(point: Point): Feature[Point] | undefined {
  return features.find((feature) => feature[point])?.[point];
}

/** @internal False where every feature came up front, so that nothing has to look for triggers. */
export function hasLazyFeatures(): boolean {
  return lazy.size > 0;
}

/** @internal The names of the widgets that have not been imported yet. */
export function lazyWidgets(): string[] {
  return [...lazy.values()].flatMap(({ widgets = [] }) => widgets);
}

/** @internal The features that these triggers call for, and that have not been imported yet. */
export function missing(triggers: Iterable<string>): string[] {
  const given = new Set(triggers);
  return [...lazy]
    .filter(([, { when, widgets = [] }]) => [...when, ...widgets].some((one) => given.has(one)))
    .map(([name]) => name);
}

/** @internal Imports the missing features side by side. Gives nothing if there are none. */
export function loadFeatures(triggers: Iterable<string>): Promise<unknown> | undefined {
  const names = missing(triggers);
  return names.length ? Promise.all(names.map(importFeature)) : undefined;
}

/** @internal Starts on features that may be needed soon. Whoever needs one reports its failure. */
export function prefetchFeatures(triggers: Iterable<string>): void {
  // In a later task: over HTTP/1.1, what is needed for sure must get the six connections first.
  if (hasLazyFeatures()) setTimeout(() => loadFeatures(triggers)?.catch(() => {}));
}

async function importFeature(name: string): Promise<void> {
  try {
    register((await lazy.get(name)!.load()).default);
  } catch (cause) {
    const message = `A part of formtie ("${name}") could not be loaded: ${messageOf(cause)}`;
    throw new FormtieError('part-failed', message, { cause });
  }
}
