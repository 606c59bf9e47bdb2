import { FormtieError } from '../../model/errors/formtie-error.js';
import type { RuleResult } from '../../model/options.js';
import type { Path } from '../../model/values/path.js';
import { findingsOfRule, type Issue } from '../../validation/issue.js';
import { matchNames } from '../../validation/replies/match-names.js';
import { readReply } from '../../validation/replies/readers.js';
import type { Field } from '../field.js';
import type { Session } from '../session.js';
import { nearestField, SERVER } from './findings.js';
import { invalidWithin, issuesOf } from './visible-issues.js';

/** A list of issues, or the parsed body of a server's error response. */
export type ServerIssues = readonly { path?: Path; code?: string; message: string }[] | object;

/** The version of the value that a server last gave issues for. */
const judged = new WeakMap<Session, number>();

/** Every issue of the value, shown or not, in the order of the form. */
export function allIssues(session: Session): Issue[] {
  session.flush();
  return invalidWithin(session.root).flatMap(issuesOf);
}

/**
 * A field whose issues stop a submit. A server's stop it only until the next edit, which may have
 * mended them, and what it said of the whole form may be answered by submitting again.
 */
export function blockingField(session: Session | undefined): Field | undefined {
  if (!session) return undefined;
  const isEdited = session.version > (judged.get(session) ?? Infinity);
  for (const field of session.findings.invalid) {
    const fromServer =
      !field.input.invalid &&
      field.findings.every(({ source, advisory }) => advisory || source === SERVER);
    if (!fromServer || (!isEdited && (field.parent || !field.isGroup))) return field;
  }
  return undefined;
}

/** Says that the server's issues are about an earlier version of the value. */
export function backdateServerIssues(session: Session, version: number): void {
  if (judged.has(session)) judged.set(session, version);
  session.redraw(session.root);
}

/** Shows the issues of a field and of all below it. */
export function reveal(top: Field): void {
  const { session } = top;
  session.flush();
  for (const { input } of top.walk()) input.reveal();
  session.flush();
}

/** Looks at the whole value again, in case it or what its rules consult has changed unseen. */
export function recheck(session: Session, retry = true): void {
  session.refresh({ by: 'review', retry });
}

/** Resolves when no rule or loader is under way. */
export async function settled(session: Session): Promise<void> {
  for (session.flush(); session.jobs.length; session.flush()) {
    await Promise.all(session.jobs.map((job) => job.pending));
  }
}

/** Checks everything, waits for the rules, and shows the issues. */
export async function validate(session: Session): Promise<Issue[]> {
  recheck(session);
  await settled(session);
  if (session.failure) throw session.failure;
  reveal(session.root);
  return allIssues(session);
}

/** Replaces the issues that came from outside. Each shows until its field is changed. */
export function setServerIssues(session: Session, issues: ServerIssues): void {
  const { findings, root } = session;
  session.flush();
  const read = readReply(issues)?.map((message) => ({
    ...message,
    path: matchNames(message, root, session.settings.name),
  }));
  const given = findingsOfRule(read ?? (issues as RuleResult), 'server');
  // A reply of an unknown shape would otherwise lose what it says.
  if (given.some(({ code, message }) => code === 'server' && message === undefined)) {
    throw new FormtieError(
      'bad-issues',
      'Give setIssues an error body or a list of { path, message }.',
    );
  }
  if (given.length) judged.set(session, session.version);
  else judged.delete(session);
  for (const field of [...findings.invalid]) findings.replace(field, SERVER);
  for (const finding of given) {
    const [field, path] = nearestField(root, finding.path ?? []);
    const earlier = field.findings.filter(({ source }) => source === SERVER);
    field.input.reveal();
    findings.replace(field, SERVER, [...earlier, { ...finding, path }]);
  }
  session.flush();
}
