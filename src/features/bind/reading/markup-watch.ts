import { CONSTRAINTS } from '../binding/constraints.js';
import { isForeign, NOTABLE } from './scan.js';

const ATTRIBUTES = 'name type multiple value path data-tie-issue data-tie-ignore';

/** Tells when an element's instance idup must be looked at again. The notes and text that binding adds don't count. */
export class MarkupWatch {
  readonly #observer = new MutationObserver((records) => this.#note(records));
  readonly #awaited = new Set<string>();
  #due = true;
  #records: MutationRecord[] = [];

  constructor(
    readonly element: Element,
    readonly changed: () => void,
  ) {}

  get due(): boolean {
    this.#note(this.#observer.takeRecords());
    return this.#due;
  }

  start(signal: AbortSignal): void {
    const attributeFilter = `${ATTRIBUTES} ${CONSTRAINTS}`.split(' ');
    this.#observer.observe(this.element, { subtree: true, childList: true, attributeFilter });
    signal.addEventListener('abort', () => this.#observer.disconnect());
    this.invalidate();
  }

  invalidate(): void {
    if (!this.#due) this.changed();
    this.#due = true;
  }

  /** If a look is due, the changes that called for it. The caller takes it. */
  take(): MutationRecord[] | undefined {
    if (!this.due) return undefined;
    this.#due = false;
    return this.#records.splice(0);
  }

  /** Asks for another look when one of these tags is defined. */
  await(tags: Iterable<string>): void {
    for (const tag of tags) {
      if (this.#awaited.has(tag)) continue;
      this.#awaited.add(tag);
      void customElements.whenDefined(tag).then(() => this.invalidate());
    }
  }

  #note(records: MutationRecord[]): void {
    if (!this.#due && records.some((record) => this.#matters(record))) this.invalidate();
    if (this.#due) this.#records = this.#records.concat(records);
  }

  #matters({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
    const element = target as Element;
    if (!attributeName) {
      // A morph takes away what binding has added.
      const isOwn = element.localName === 'tie-field' || [...removedNodes].some(isNote);
      if (isOwn && removedNodes.length) return !element.closest('.tie-field');
      return [...addedNodes, ...removedNodes].some(isNotable) && !isForeign(element, this.element);
    }
    // Many controls keep their `value` attribute current. Only an option's says what it stands for.
    if (attributeName === 'value' && !element.matches('option, [type=radio], [type=checkbox]'))
      return false;
    return element !== this.element && !isForeign(element.parentElement ?? element, this.element);
  }
}

function has(node: Node, selector: string): boolean {
  const element = node as Element;
  return Boolean(element.matches?.(selector) || element.querySelector?.(selector));
}

const isNotable = (node: Node): boolean => has(node, NOTABLE);
const isNote = (node: Node): boolean => has(node, '.tie-bound-issue:not(:empty), .tie-error');
