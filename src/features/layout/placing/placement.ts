import { didYouMean } from '../../../model/errors/did-you-mean.js';
import { FormtieError } from '../../../model/errors/formtie-error.js';
import { possibleKeys } from '../../../model/schema-node.js';
import { toKeys, type Path } from '../../../model/values/path.js';
import { isChange, type Edit } from '../../../state/edit.js';
import type { Field } from '../../../state/field.js';
import { findField } from '../../../state/fields/find-field.js';
import { nearestField } from '../../../state/issues/findings.js';
import { lineOf } from '../../widgets/groups/views.js';
import { holds, type Test } from '../reading/condition.js';
import { badLayout, blocksIn, type Block } from '../reading/read-layout.js';
import { stretchesOf } from '../reading/row-layouts.js';
import { awaitsReading, type HiddenValues } from './suspend.js';

/** Which field each node of a layout names at present, and which nodes the conditions hide. */
export class Placement {
  /** The fields that have a node of their own. */
  readonly named = new Map<Field, Block>();
  /** The objects that have a member named, each with the last such member that is shown. */
  readonly split = new Map<Field, Field | undefined>();
  /** The lists whose rows have a layout. */
  readonly lists = new Map<Field, Block>();
  readonly hidden = new Set<Block>();

  readonly #fields = new Map<Block | Test, Field>();
  /** The members of each field on the way to a named one. While they stay, so does the placement. */
  readonly #members = new Map<Field, readonly Field[]>();
  /** The fields under conditions, with the nodes that can hide them and the object last seen around them. */
  #guarded = new Map<Field, { guards: Block[]; holder?: object }>();
  readonly #conditional: Block[];

  /** The group that it arranges. */
  readonly root: Field;

  /** `roots` are the form's whole value, then each row on the way to that group. */
  constructor(
    readonly roots: readonly Field[],
    readonly top: Block,
    readonly values: HiddenValues,
  ) {
    this.root = roots.at(-1)!;
    this.#conditional = [...blocksIn(top)].filter(({ when }) => when);
  }

  /** The fields under conditions. */
  get guarded(): Field[] {
    return [...this.#guarded.keys()];
  }

  fieldOf(source: Block | Test): Field | undefined {
    return this.#fields.get(source);
  }

  /** The members that are left to show in an object's own place. */
  restOf(field: Field): Field[] {
    return field.children.filter(
      (child) => !child.options.hidden && !this.named.has(child) && !this.isBare(child),
    );
  }

  /** Whether an object has nothing left to show but its own issues. */
  isBare(field: Field): boolean {
    return (
      this.split.has(field) &&
      !field.extensible &&
      !field.choosers.length &&
      !this.restOf(field).length
    );
  }

  /** Follows the fields and their values, and has what has moved drawn again. */
  update(edit: Edit): void {
    let changed = !this.#members.size;
    for (const [field, children] of this.#members) changed ||= field.children !== children;
    if (changed) {
      this.#redraw();
      this.#findFields();
    }
    // One condition may depend on a field that another hides.
    for (let pass = 0; this.#applyConditions(edit); pass++) {
      changed = true;
      if (pass > 2 * this.#conditional.length)
        throw badLayout('layout', 'has conditions that keep hiding and showing one another.');
    }
    for (const [field, state] of this.#guarded) state.holder = field.parent?.container;
    if (!changed) return;
    this.#findSplit();
    this.#redraw();
  }

  /** Lets go of the fields that it hides, but for those that the next layout has conditions for. */
  release(edit: Edit, guardedNext: ReadonlySet<Field>): void {
    for (const field of this.#guarded.keys()) {
      if (!field.input.suspended || field.disposed || guardedNext.has(field)) continue;
      if (isChange(edit)) this.values.exchange(field, false, edit);
      else field.input.suspend(false);
    }
    this.#redraw();
  }

  /** Has the fields drawn again whose widgets it decides. */
  #redraw(): void {
    const tables = [...this.named.keys()].filter(this.#isTable);
    for (const field of [this.root, ...this.split.keys(), ...tables]) field.session.redraw(field);
  }

  readonly #isTable = (field: Field): boolean => this.named.get(field)?.kind === 'table';

  #findFields(): void {
    const earlier = this.#guarded;
    this.#guarded = new Map();
    for (const found of [this.#fields, this.#members, this.named, this.lists]) found.clear();
    const ends = new Set([this.root]);
    const find = (source: Block | Test, path: Path, from = this.root): Field | undefined => {
      const field = findField(from, path);
      if (field) this.#fields.set(source, field);
      ends.add(field?.parent ?? nearestField(from, toKeys(path))[0]);
      return field;
    };
    const visit = (block: Block, outer: Block[]): void => {
      const guards = block.when ? [...outer, block] : outer;
      for (const test of block.when?.flat() ?? []) {
        const stretches = stretchesOf(test.path);
        find(test, stretches.at(-1)!, this.roots[stretches.length - 1]);
      }
      for (const child of block.children) visit(child, guards);
      const field = block.path !== undefined && find(block, block.path);
      if (!field) return;
      if (this.named.has(field)) throw misplaced(field, 'twice. Keep one.');
      if (block.kind === 'table') checkRows(field, 'A "table"', block.order);
      this.named.set(field, block);
      if (guards.length) this.#guarded.set(field, { ...earlier.get(field), guards });
    };
    visit(this.top, []);
    for (const [path, top] of this.top.rows ?? []) {
      const list = find(top, path);
      if (list) this.lists.set(list, top);
    }
    for (const end of ends)
      for (const field of lineOf(end)) this.#members.set(field, field.children);
    for (const field of this.named.keys()) this.#checkPlace(field);
    for (const [list, top] of this.lists) this.#checkList(list, top);
    // A row takes its state along when it moves out from under a condition.
    for (const field of earlier.keys()) {
      if (field.input.suspended && !this.#guarded.has(field)) field.input.suspend(false);
    }
  }

  #checkList(list: Field, top: Block): void {
    if (this.#isTable(list))
      throw misplaced(list, 'as a table, and arranges its rows too. Keep one.');
    if ([...this.named.keys()].some(({ parent }) => lineOf(parent).includes(list)))
      throw misplaced(list, 'with "*" and with an index. Keep one.');
    // The entries of a record, and rows that are lists, are checked once they are there.
    if (list.kind === 'object' || list.item?.kind === 'array') return;
    const paths = [...blocksIn(top)].flatMap(({ path }) => (path ? [path as string] : []));
    checkRows(list, 'A path with "*"', paths);
  }

  #checkPlace(field: Field): void {
    if (lineOf(field.parent).some(this.#isTable))
      throw misplaced(field, 'inside a table. Use the table\'s "order".');
    const tests = this.#guarded.get(field)?.guards.flatMap(({ when }) => when!.flat());
    if (tests?.some((test) => lineOf(this.fieldOf(test)).includes(field)))
      throw misplaced(field, 'under a condition on itself. Move it out of that node.');
  }

  /** Each change takes effect at once, so that two fields that exclude each other come to rest. */
  #applyConditions(edit: Edit): boolean {
    let changed = false;
    for (const block of this.#conditional) {
      const hides = !holds(block.when!, (test) => this.fieldOf(test));
      if (hides === this.hidden.has(block)) continue;
      this.hidden[hides ? 'add' : 'delete'](block);
      this.#suspendFields(edit);
      changed = true;
    }
    return this.#suspendFields(edit) || changed;
  }

  #suspendFields(edit: Edit): boolean {
    let changed = false;
    for (const [field, state] of this.#guarded) {
      const hides = state.guards.some((block) => this.hidden.has(block));
      if (hides === field.input.suspended) continue;
      // An object that is new here is being opened, which takes nothing out of it.
      const isOpening = hides && state.holder !== field.parent?.container;
      const exchange = isChange(edit) && !isOpening;
      // The session's next round reads that object, and comes back here.
      if (exchange && awaitsReading(field)) continue;
      if (exchange) this.values.exchange(field, hides, edit);
      else field.input.suspend(hides);
      changed = true;
    }
    return changed;
  }

  #findSplit(): void {
    this.split.clear();
    for (const field of this.named.keys()) {
      for (const outer of lineOf(field.parent).slice(0, -1 - this.root.depth))
        this.split.set(outer, field.suspended ? this.split.get(outer) : field);
    }
  }
}

function misplaced(field: Field, reason: string): Error {
  return badLayout('layout', `names "${field.path.join('.')}" ${reason}`);
}

/** Refuses a field that can never be a list of objects, and a member that its rows can never have. */
function checkRows(list: Field, what: string, paths: readonly string[] = []): void {
  const { model, base, path } = list;
  // A union, or a value without a model, may be such a list later.
  if ((base.varies || base.isInferred) && model.kind !== 'array') return;
  const item = model.kind === 'array' ? model.child(model.slots) : undefined;
  if (item?.kind !== 'object' && item?.kind !== 'any')
    throw new FormtieError('bad-layout', `${what} needs a list of objects.`, { path });
  const known = possibleKeys(item.roots);
  const stray = paths.find((inner) => !known.some((key) => `${inner}.`.startsWith(`${key}.`)));
  if (stray === undefined || !known.length) return;
  const message = `The rows have no "${stray}".${didYouMean(stray, known)}`;
  throw new FormtieError('unknown-path', message, { path });
}
