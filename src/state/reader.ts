import { MAX_FIELDS, overLimit } from '../model/errors/limits.js';
import type { Model } from '../model/model.js';
import { NONE } from '../model/values/data.js';
import { sameItems } from '../model/values/equality.js';
import type { Key } from '../model/values/path.js';
import { concerns } from '../validation/check.js';
import { isChange, isOpening, readsAll, type Edit } from './edit.js';
import type { Field } from './field.js';
import { foldsAway } from './fields/fold.js';
import { describeMember, propertiesOf, rowsOf } from './fields/members.js';
import { SERVER } from './issues/findings.js';
import { checkOwn } from './issues/own-check.js';
import { showsIssues } from './issues/visible-issues.js';
import type { Change, Session } from './session.js';
import { forgetAnnounced } from './watchers.js';

/** Where changes are reported. There is none below a change that has been reported already. */
type ChangeLog = Change[] | undefined;

/** What happened inside a field: at which paths, and whether any value there really changed. */
interface Inside {
  paths: Key[][];
  changed: boolean;
}

/** The re-read and check steps: brings fields in line with the object, and makes and disposes of them. */
export class Reader {
  /** Counts changes to the value. */
  version = 0;

  readonly #session: Session;
  /** Fields that are backed by a getter, and so may change with anything. */
  readonly #getters = new Set<Field>();
  #size = 0;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Reads the stale fields and every getter, then checks what encloses them, innermost first. */
  read(stale: readonly Field[], edit: Edit, changes?: Change[]): void {
    forgetAnnounced();
    const log = isOpening(edit) ? undefined : changes;
    const enclosing = new Map<Field, Inside>();
    const readOne = (field: Field): void => {
      if (field.disposed) return;
      const { version } = this;
      this.#read(field, this.#baseOf(field), edit, log);
      let path: Key[] = [];
      for (let inner = field; inner.parent; inner = inner.parent) {
        const inside = enclosing.get(inner.parent) ?? { paths: [], changed: false };
        inside.paths.push((path = [inner.key, ...path]));
        inside.changed ||= version !== this.version;
        enclosing.set(inner.parent, inside);
      }
    };
    stale.toSorted((a, b) => a.depth - b.depth).forEach(readOne);
    if (stale.length && !readsAll(edit)) {
      for (const field of this.#getters)
        if (this.#mayDiffer(field, field.base, edit)) readOne(field);
    }
    for (const [field, inside] of [...enclosing].sort(([a], [b]) => b.depth - a.depth)) {
      if (!field.disposed) this.#review(field, inside, edit, log);
    }
  }

  /** Drops what the user did to the fields of a value that has been replaced. */
  forget(field: Field, edit: Edit): void {
    for (const child of field.children) this.forget(child, edit);
    this.#session.findings.replace(field, SERVER);
    this.#session.emit('forget', field);
    field.input.forget(edit);
  }

  dispose(top: Field): void {
    for (const field of top.walk()) {
      field.dispose();
      this.#session.emit('forget', field);
      this.#session.findings.drop(field);
      this.#getters.delete(field);
      this.#size--;
    }
  }

  #baseOf(field: Field): Model {
    return field.parent ? field.base : this.#session.model;
  }

  #mayDiffer(field: Field, base: Model, edit: Edit): boolean {
    return readsAll(edit) || field.isRedescribed(base) || field.hasNewValue(edit);
  }

  /** Brings a field, and what changed below it, in line with the object. */
  #read(field: Field, base: Model, edit: Edit, log: ChangeLog): void {
    const { version } = this;
    const { value: previous, model: before, container: held } = field;
    const changed = field.takeValue(edit);
    const redescribed = field.takeBase(base);
    if (changed && field.accessor !== 'computed') {
      this.#noteChange(field, previous, log);
      field.input.valueChanged(previous, edit);
      const isReplaced = held && !field.accessor && edit.by !== 'user' && !isOpening(edit);
      if (isReplaced) this.forget(field, edit);
    }
    const reshaped = this.#reshape(field, edit);
    // A group whose members show themselves looks the same with another object behind it.
    const looksNew = field.container
      ? changed && !(held && field.children.some(showsIssues))
      : field.takeContent(edit) || changed;
    if (before && (redescribed || reshaped || looksNew)) this.#session.redraw(field);

    const inner = changed ? undefined : log;
    if (!field.isGroup || field.folded) this.#setChildren(field, NONE);
    else if (field.kind === 'array') this.#readRows(field, before, edit, inner);
    else this.#readProperties(field, before, edit, inner);
    checkOwn(field);
    this.#session.emit('check', field, changed || redescribed || version !== this.version, edit);
  }

  /** After a change inside a field: only the conditions and checks that read it, and no other member. */
  #review(field: Field, { paths, changed }: Inside, edit: Edit, log: ChangeLog): void {
    if (this.#shapeOf(field, edit, paths) !== field.model) this.#read(field, field.base, edit, log);
    else if (concerns(field.model, paths)) checkOwn(field);
    if (changed) this.#session.findings.replace(field, SERVER);
    this.#session.emit('check', field, changed, edit);
  }

  #shapeOf(field: Field, edit: Edit, inside?: Key[][]): Model {
    let model = field.base;
    for (const shape of this.#session.hooksAt('shape'))
      model = shape(field, model, edit, inside) ?? model;
    return model;
  }

  /** Applies what the value calls for. True if the field looks different for it. */
  #reshape(field: Field, edit: Edit): boolean {
    const { model: before, container: held, folded, input } = field;
    const model = this.#shapeOf(field, edit);
    field.takeModel(model);
    if (before && model.type !== before.type) input.dropInvalid();
    if (held && held === field.container && model !== before && isChange(edit)) {
      this.#session.emit('reshaped', field, before, edit);
    }
    if (edit.by === 'user' && field.container && foldsAway(field)) input.open();
    field.fold(!field.container && !input.opened && field.isGroup && foldsAway(field));
    return model !== before || folded !== field.folded;
  }

  #readProperties(field: Field, before: Model | undefined, edit: Edit, log: ChangeLog): void {
    const [children, bases] = propertiesOf(field, before);
    const dropped = this.#setChildren(field, children);
    children.forEach((child, index) => {
      if (child.takeAccessor()) this.#getters[child.accessor ? 'add' : 'delete'](child);
      if (!this.#mayDiffer(child, bases[index]!, edit)) return;
      // A property that a condition has just shown has not changed.
      const appears = !child.model && child.role === 'property';
      this.#read(child, bases[index]!, edit, appears ? undefined : log);
    });
    for (const gone of dropped) {
      const { value: previous } = gone;
      if (!log || previous === undefined || gone.read() !== undefined) continue;
      gone.takeValue(edit);
      this.#noteChange(gone, previous, log);
    }
  }

  #readRows(list: Field, before: Model | undefined, edit: Edit, log: ChangeLog): void {
    const session = this.#session;
    const { children: shown } = list;
    const rows = rowsOf(list, edit);
    const reordered = !sameItems(rows, shown);
    if (reordered) {
      const previous = shown.map((row) => row.value);
      this.#noteChange(list, previous, log);
      // The last row is the one that can't move down.
      for (const last of [shown.at(-1), rows.at(-1)]) if (last?.model) session.redraw(last);
    }
    this.#setChildren(list, rows);
    rows.forEach((row, index) => {
      const stays = row.key === index && row.base && list.model === before;
      if (row.key !== index) row.rekey(index);
      const base = stays ? row.base : describeMember(list, index);
      if (this.#mayDiffer(row, base, edit))
        this.#read(row, base, edit, reordered ? undefined : log);
    });
  }

  /** Makes these the children, and gives the ones that were dropped for it. */
  #setChildren(field: Field, children: readonly Field[]): readonly Field[] {
    const old = field.children;
    if (old === children || sameItems(old, children)) return NONE;
    const staying = new Set(old.length ? children : []);
    const dropped = old.filter((child) => !staying.has(child));
    for (const child of dropped) this.dispose(child);
    field.takeChildren(children);
    this.#session.redraw(field);
    this.#size += children.length - old.length + dropped.length;
    if (this.#size > MAX_FIELDS) throw overLimit('fields', MAX_FIELDS);
    return dropped;
  }

  #noteChange(field: Field, previous: unknown, log: ChangeLog): void {
    this.version++;
    this.#session.findings.replace(field, SERVER);
    log?.push({ path: field.path, value: field.value, previous });
  }
}
