import { restart } from './check-field.js';
import type { Field } from './field.js';
import { showsIssues } from './findings.js';
import type { Session } from './session.js';
import { reviewField, syncField } from './sync.js';
import { forgetAnnounced } from './watchers.js';

/**
 * Re-reads the stale fields and every getter, then checks what encloses them, innermost first, and
 * then the rules that read them. Conditions may write meanwhile, which calls for another round.
 */
export function takeInRound(session: Session, stale: readonly Field[]): void {
  forgetAnnounced();
  /** Each enclosing field, and whether a value below it really changed. */
  const enclosing = new Map<Field, boolean>();
  const reread = (field: Field, force: boolean): void => {
    if (field.disposed) return;
    const { version } = session;
    syncField(field, field.base, { force });
    const changed = version !== session.version;
    for (let outer = field.parent; outer && (changed || force); outer = outer.parent) {
      enclosing.set(outer, changed || Boolean(enclosing.get(outer)));
    }
  };
  for (const field of stale.toSorted((a, b) => depthOf(a) - depthOf(b))) reread(field, true);
  if (stale.length || session.cause === 'load') {
    for (const field of session.volatile) reread(field, false);
  }
  for (const [field, changed] of [...enclosing].sort(([a], [b]) => depthOf(b) - depthOf(a))) {
    if (!field.disposed) reviewField(field, changed);
  }
  for (const task of [...session.dependent]) if (task.outdated) restart(task);
}

/** Whose viewers must look again. A field that nothing shows is part of the field around it. */
export function viewedFields(changed: Iterable<Field>): Set<Field> {
  const viewed = new Set<Field>();
  for (const start of changed) {
    for (let field: Field | undefined = start; field && !field.disposed; field = field.parent) {
      viewed.add(field);
      if (showsIssues(field)) break;
    }
  }
  return viewed;
}

function depthOf(field: Field): number {
  return field.parent ? depthOf(field.parent) + 1 : 0;
}
