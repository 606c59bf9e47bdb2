import { CODE } from '../../../state/edit.js';
import type { Field } from '../../../state/field.js';
import { titleOf } from '../../../widgets/view-hooks.js';
import { lineOf } from '../../widgets/groups/views.js';
import type { Query } from './query.js';

/** A search stops here, so that one letter doesn't build every control of a large model. */
export const MOST_MATCHES = 100;

/** Tells whether a field is wanted. */
export type Filter = (field: Field) => boolean;

/** The fields that a query and some filters leave, found once. They stay while the user edits them. */
export class Search {
  readonly omitted = new Set<Field>();
  /** The groups to open. */
  readonly opened: Field[] = [];
  /** The absent objects whose members it has given fields. */
  readonly unfolded: Field[] = [];
  count = 0;

  readonly #query: Query;
  readonly #filters: readonly Filter[];

  constructor(root: Field, query: Query, filters: readonly Filter[]) {
    this.#query = query;
    this.#filters = filters;
    for (const field of root.children) this.#visit(field, query.words, !query.words.length);
  }

  /** True if the field stays. Inside a group that is `named` by the query, every field matches it. */
  #visit(field: Field, missing: readonly string[], named: boolean): boolean {
    const stays =
      this.count < MOST_MATCHES &&
      !field.options.hidden &&
      !field.suspended &&
      this.#keeps(field, missing, named);
    if (!stays) this.omitted.add(field);
    return stays;
  }

  #keeps(field: Field, missing: readonly string[], isInNamed: boolean): boolean {
    const query = this.#query;
    const key = field.role === 'item' ? '' : field.key;
    const entry = { name: `${titleOf(field)} ${key}`, help: field.description };
    const inner = query.inside(entry, missing);
    const named = isInNamed || !inner.length;
    const unfiltered = !this.#filters.length;
    if (named && unfiltered) {
      this.opened.push(field);
      this.count++;
      return true;
    }
    const hasUnseen = (): boolean =>
      unfiltered &&
      query.occursIn(field.base, inner, new Set(field.children.map((child) => child.key)));
    if (field.folded && !recurs(field) && hasUnseen()) {
      field.input.open();
      field.session.reader.read([field], CODE);
      this.unfolded.push(field);
    }
    if (field.children.filter((child) => this.#visit(child, inner, named)).length) {
      this.opened.push(field);
      return true;
    }
    // A member of a row that is not there, or of another branch, is found by what leads to it.
    const matches = named || query.matches(entry, missing) || hasUnseen();
    if (!matches || !this.#filters.every((filter) => filter(field))) return false;
    for (const member of field.walk()) this.omitted.delete(member);
    this.count++;
    return true;
  }
}

/** Whether an object around it is of the same type, so that unfolding would never end. */
function recurs(field: Field): boolean {
  const [own, ...around] = lineOf(field).map(({ model }) =>
    model.nodes.find((node) => node.properties),
  );
  return around.includes(own);
}
