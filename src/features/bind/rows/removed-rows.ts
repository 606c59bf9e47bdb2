import { sameItems } from '../../../model/values/equality.js';
import { isRestoring, type Edit } from '../../../state/edit.js';
import { setAttribute } from '../../../widgets/attributes.js';
import { lengthAt, type Named } from '../paths.js';
import { rowsIn } from './row-numbers.js';

/** What a script changes when it renumbers rows. */
const NAMING = ['name', 'path', 'data-tie-issue', 'for', 'id'];
const NAMED = ':is([name], [path], [data-tie-issue], [for]):not(.tie-field *)';
const MAX_REMOVALS = 100;

type Names = [Element, (string | null)[]][];

/** Rows that a script took out of one list's markup. */
interface Removal {
  /** The first control of each of the list's rows, with these rows and without. */
  readonly before: Element[];
  readonly after: Element[];
  readonly nodes: { node: Element; parent: Node; next: Node | null }[];
  /** The names that go with the state that the markup is not in. */
  names: Names;
}

interface List {
  length: number;
  /** By how many rows undo and redo have made it longer, since the markup last followed. */
  gained: number;
  readonly removed: Removal[];
  readonly restored: Removal[];
}

/** Puts a removed row's controls back when undo brings its value back, and takes them out again on redo. */
export class RemovedRows {
  /** Resolves when the markup has followed the latest undo. */
  pending: Promise<void> | undefined;
  readonly #lists = new Map<string, List>();
  #rows = new Map<string, Element[]>();
  #names: Names = [];

  /** `look` has the markup looked at again. Given a list, it first forgets where that one's rows were. */
  constructor(
    readonly form: Element,
    readonly look: (list?: string) => void,
  ) {}

  /** Takes note of a look at the markup, and of the changes that led to it. */
  looked(value: unknown, controls: readonly Named[], records: MutationRecord[]): void {
    const { form } = this;
    const [rows, names] = [this.#rows, this.#names];
    this.#rows = new Map([...rowsIn(controls)].map(([id, each]) => [id, each.filter(Boolean)]));
    this.#names = this.#rows.size ? namesIn(form) : [];
    const [id, before] =
      [...rows].find(([, each]) => !each.every((row) => form.contains(row))) ?? [];
    const after = this.#rows.get(id!) ?? [];
    // Markup that was drawn afresh has no place for the old rows.
    if (!id || !after.every((row) => before!.includes(row))) return;
    const nodes = records.flatMap(({ target: parent, nextSibling: next, removedNodes }) =>
      ([...removedNodes] as Element[])
        .filter(
          (node) =>
            node.matches?.(':not([role=alert], .tie-notes, .tie-field)') && !form.contains(node),
        )
        .map((node) => ({ node, parent, next })),
    );
    const list = this.#lists.get(id) ?? {
      length: lengthAt(value, id),
      gained: 0,
      removed: [],
      restored: [],
    };
    this.#lists.set(id, list);
    if (list.removed.push({ before: before!, after, nodes, names }) > MAX_REMOVALS)
      list.removed.shift();
    list.restored.length = 0;
  }

  /** Takes note of an edit that has reached the page. */
  flushed(value: unknown, edit: Edit): void {
    if (edit.by === 'load') this.#lists.clear();
    for (const [id, list] of this.#lists) {
      const length = lengthAt(value, id);
      if (isRestoring(edit)) list.gained += length - list.length;
      list.length = length;
      // A page that draws its rows from the value has its turn first.
      if (list.gained)
        this.pending ??= new Promise((later) => setTimeout(later)).then(() => this.#follow());
    }
  }

  #follow(): void {
    this.pending = undefined;
    for (const [id, list] of this.#lists) {
      this.look();
      while (list.gained && this.#step(list, this.#rows.get(id) ?? [])) this.look(id);
      list.gained = 0;
    }
  }

  /** Puts back one removal, or makes it again. False if the markup is not as that left it. */
  #step(list: List, shown: Element[]): boolean {
    const isBack = list.gained > 0;
    const [from, to] = isBack ? [list.removed, list.restored] : [list.restored, list.removed];
    const removal = from.at(-1);
    const isInStep = isBack ? shown.length >= list.length : shown.length <= list.length;
    if (!removal || isInStep || !sameItems(shown, isBack ? removal.after : removal.before))
      return false;
    const { nodes, names } = removal;
    removal.names = namesIn(this.form);
    for (const { node, parent, next } of isBack ? nodes.toReversed() : nodes) {
      if (isBack) parent.insertBefore(node, next?.parentNode === parent ? next : null);
      else node.remove();
    }
    for (const [element, values] of names) {
      if (nodes.some(({ parent }) => parent.contains(element)))
        NAMING.forEach((name, at) => values[at] && setAttribute(element, name, values[at]));
    }
    to.push(from.pop()!);
    const count = Math.min(removal.before.length - removal.after.length, Math.abs(list.gained));
    list.gained -= isBack ? count : -count;
    this.#rows = new Map();
    return true;
  }
}

function namesIn(form: Element): Names {
  return Array.from(form.querySelectorAll(NAMED), (element) => [
    element,
    NAMING.map((name) => element.getAttribute(name)),
  ]);
}
