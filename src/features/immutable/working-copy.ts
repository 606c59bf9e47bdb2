import type { WorkingCopy } from '../../elements/opening/given-value.js';
import { classOf } from '../../model/values/data.js';
import { differs } from '../../state/history/patch.js';
import { capture, objectOf } from '../../state/history/snapshot.js';
import type { Change } from '../../state/session.js';
import { contentsOf, isEditable, rebuild, sameContents } from './copying.js';

/** A page that has not handed back a root after this many more is not going to. */
const MAX_UNANSWERED = 200;

/**
 * Keeps a value that must not be written to apart from its editing. The session edits a private
 * copy in place, and the page gets versions of it that share whatever didn't change.
 */
export class PrivateCopy implements WorkingCopy {
  /** For each object of the copy, the latest version of it that the page has. */
  readonly #versions = new WeakMap<object, object>();
  /** The roots that the page may yet hand back, oldest first, as they were when it got them. */
  #handedOut: unknown[] = [];

  /** What was opened. Given again, it is the way back to the start, and no root of ours. */
  #given: unknown;

  /** A copy to edit. An object that stands in two places becomes two. */
  open(given: unknown): unknown {
    this.#given = given;
    return rebuild(given, (original, make) => {
      const copy = make();
      this.#versions.set(copy, original);
      return copy;
    });
  }

  /** Whether an object is part of the copy. */
  owns(value: unknown): boolean {
    return this.#versions.has(value as object);
  }

  /** What the page may see of the copy, or of a part of it. Later edits leave it alone. */
  publish(working: unknown): unknown {
    return rebuild(working, (own, make, contents) => {
      const latest = this.#versions.get(own);
      if (!latest || !sameContents(contents, contentsOf(latest))) this.#versions.set(own, make());
      return this.#versions.get(own)!;
    });
  }

  /** The detail of `tie-change`. */
  announce({ path, value, previous }: Change, working: unknown): Change & { root: unknown } {
    const root = this.publish(working);
    const last = this.#handedOut.at(-1);
    const recorded = capture(root, last);
    if (recorded !== last) this.#handedOut = [...this.#handedOut.slice(-MAX_UNANSWERED), recorded];
    return { path, value: this.publish(value), previous: this.publish(previous), root };
  }

  /** Whether a value is a root that the page is handing back. The roots before that one are then history. */
  takesBack(given: unknown, working: unknown): boolean {
    const roots = this.#handedOut;
    if (!roots.length || (isEditable(given) && given === this.#given)) return false;
    const recorded = capture(given);
    const isEqual = (root: unknown): boolean => !differs(root, recorded);
    let index = roots.findIndex((root) => objectOf(root) === given && isEqual(root));
    if (index < 0) index = roots.findIndex(isEqual);
    if (index < 0) return false;
    // The latest root is never a new value, however often it comes.
    this.#handedOut = roots.slice(Math.min(index + 1, roots.length - 1));
    if (index === roots.length - 1) this.#shareWith(given, working);
    return true;
  }

  /** From now on, none of the roots so far is taken back. */
  forgetRoots(): void {
    this.#handedOut = [];
  }

  /** Has the next root share with the page's clone, rather than with what it was cloned from. */
  #shareWith(given: unknown, working: unknown): void {
    const pairs = new Map([[working, given]]);
    for (const [own, theirs] of pairs) {
      if (!isEditable(own) || !isEditable(theirs) || this.#versions.get(own) === theirs) continue;
      if (classOf(own) !== classOf(theirs) || this.owns(theirs)) continue;
      this.#versions.set(own, theirs);
      const { members } = contentsOf(theirs);
      contentsOf(own).members.forEach((member, index) => pairs.set(member, members[index]));
    }
  }
}
