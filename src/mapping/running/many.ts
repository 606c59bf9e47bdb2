import { FormtieError } from '../../model/errors/formtie-error.js';
import { duplicateKey } from '../merging/match-items.js';
import type { Make } from './runner.js';
import type { Collection } from './values.js';

/** Sources that come one after another, at once or in time. */
export type Sources<T = unknown> = Iterable<T> | AsyncIterable<T> | ReadonlyMap<unknown, T>;

/** Maps each source as it is asked for. */
export function mapEach(sources: Sources, make: Make): Generator | AsyncGenerator {
  const given = (sources instanceof Map ? sources.values() : Object(sources)) as object;
  let index = 0;
  if (Symbol.asyncIterator in given) {
    return (async function* () {
      for await (const source of given as AsyncIterable<unknown>) yield make(source, index++);
    })();
  }
  if (!(Symbol.iterator in given)) {
    const message = `${String(sources)} is not iterable. Give a list of sources.`;
    throw new FormtieError('bad-source', message);
  }
  return (function* () {
    for (const source of given as Iterable<unknown>) yield make(source, index++);
  })();
}

/** Visits every source, then gives the result: at once, or as a promise if the sources are async. */
export function visitAll(sources: Sources, visit: Make, result: () => unknown): unknown {
  // Each visit gives nothing, so that nothing waits for a target that has a `then`.
  const visits = mapEach(sources, (source, index) => void visit(source, index));
  const advance = async (): Promise<unknown> => {
    while (!(await visits.next()).done);
    return result();
  };
  if (!(Symbol.iterator in visits)) return advance();
  while (!visits.next().done);
  return result();
}

/** Maps every source into a collection; a new array if none is given. */
export function mapAll(sources: Sources, make: Make, given?: Collection, keyOf?: Make): unknown {
  if (!given && Array.isArray(sources)) return make.all?.(sources) ?? [...sources].map(make);
  const into = given ?? [];
  const keys = sources instanceof Map ? [...sources.keys()] : undefined;
  const add = (source: unknown, index = 0): void => {
    const target = make(source, index);
    if (Array.isArray(into)) into.push(target);
    else if (into instanceof Set) into.add(target);
    else {
      const key: unknown = keyOf ? keyOf(target, index) : keys ? keys[index] : index;
      if (into.has(key)) throw duplicateKey(key, 'target');
      into.set(key, target);
    }
  };
  return visitAll(sources, add, () => into);
}
