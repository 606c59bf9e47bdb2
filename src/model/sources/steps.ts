import { allAt, type Feature } from '../features.js';

/** Work that may have to wait for a feature or a document. It goes straight on past `undefined`. */
export type Steps<T> = Generator<Promise<unknown> | undefined, T, void>;

/** A joining point that only one feature has. */
export function joined<Point extends keyof Feature>(point: Point): Feature[Point] | undefined {
  return allAt(point)[0];
}
