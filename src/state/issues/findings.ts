import type { Finding } from '../../model/keywords.js';
import { NONE } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import type { Field } from '../field.js';

/** A finding on the field that it is about, with the check or rule that it came from. */
export interface SourcedFinding extends Finding {
  source: object;
}

/** The source of the issues that `setIssues()` puts on fields. */
export const SERVER = {};

/** The deepest field on a path, and the rest of the path. */
export function nearestField(from: Field, path: readonly Key[]): [Field, readonly Key[]] {
  const child = path.length ? from.member(path[0]!) : undefined;
  return child ? nearestField(child, path.slice(1)) : [from, path];
}

/** What the checks of one session have found, by field. */
export class Findings {
  /** The fields that have issues. */
  readonly invalid = new Set<Field>();
  /** Those of them whose setter refused what was entered. */
  readonly refused = new Set<Field>();

  readonly #byField = new Map<Field, readonly SourcedFinding[]>();
  /** Where each source has put its findings. */
  readonly #targets = new Map<object, Field[]>();

  of(field: Field): readonly SourcedFinding[] {
    return this.#byField.get(field) ?? NONE;
  }

  /** Those of a field's findings that count. While the input holds text that can't be parsed, only that does. */
  active(field: Field): readonly Finding[] {
    if (field.disposed || field.suspended) return NONE;
    const { invalid } = field.input;
    return invalid ? [invalid.finding] : this.of(field).filter((finding) => !finding.advisory);
  }

  /** Replaces what one source had found, putting each finding on the field nearest to it. */
  place(origin: Field, source: object, findings: readonly Finding[]): void {
    const earlier = this.#targets.get(source);
    if (!earlier && !findings.length) return;
    const found = new Map<Field, Finding[]>(earlier?.map((field) => [field, []]));
    for (const finding of findings) {
      const [field, path] = nearestField(origin, finding.path ?? []);
      found.set(field, [...(found.get(field) ?? []), { ...finding, path }]);
    }
    const targets = [...found].flatMap(([field, list]) => (list.length ? field : []));
    if (targets.length) this.#targets.set(source, targets);
    else this.#targets.delete(source);
    for (const [field, list] of found) this.replace(field, source, list);
  }

  /** Replaces what one source had put on one field. */
  replace(field: Field, source: object, list: readonly Finding[] = NONE): void {
    const all = this.of(field);
    if (all === NONE && !list.length) return;
    const before = all.filter((finding) => finding.source === source);
    if (before.length === list.length && before.every((one, at) => isSame(one, list[at]!))) return;
    const others = all.filter((finding) => finding.source !== source);
    const now = [...others, ...list.map((finding) => ({ ...finding, source }))];
    if (now.length) this.#byField.set(field, now);
    else this.#byField.delete(field);
    this.recount(field);
  }

  /** Call when a field's findings may count differently. */
  recount(field: Field): void {
    const isInvalid = this.active(field).length > 0;
    this.invalid[isInvalid ? 'add' : 'delete'](field);
    this.refused[isInvalid && field.input.invalid?.retry ? 'add' : 'delete'](field);
    field.session.redraw(field);
  }

  /** Lets go of a field that has been disposed of. */
  drop(field: Field): void {
    this.place(field, field, NONE);
    for (const kept of [this.#byField, this.invalid, this.refused]) kept.delete(field);
  }
}

function isSame(a: Finding, b: Finding): boolean {
  return (
    a.code === b.code &&
    a.variant === b.variant &&
    a.limit === b.limit &&
    a.message === b.message &&
    String(a.path) === String(b.path)
  );
}
