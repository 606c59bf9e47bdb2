import { FormtieError, messageOf } from '../model/formtie-error.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/path.js';
import type { Cause } from '../validation/variant.js';
import { Wording } from '../validation/wording.js';
import { Backlog } from './backlog.js';
import { restart } from './check-field.js';
import { hold } from './edit.js';
import { Field, type FieldViewer } from './field.js';
import { dropDraft, replaceFindings, SERVER } from './findings.js';
import { forget } from './forget.js';
import { History } from './history.js';
import { RENAME } from './member-edits.js';
import { restore } from './restore.js';
import { syncField } from './sync.js';
import type { Task } from './task.js';
import { unwatch, watch } from './watchers.js';

/** The detail of `tie-change`. */
export interface Change {
  path: Key[];
  value: unknown;
  previous: unknown;
}

/** What the page says of a form, apart from its model and value. */
export interface Settings {
  name: string;
  readonly: boolean;
  disabled: boolean;
}

/** Whoever runs a session. */
export interface SessionHost {
  changed(change: Change): void;
  failed(error: FormtieError): void;
}

/**
 * One value being edited. Writes only mark fields as stale; `flush()` re-reads those, checks them
 * and what encloses them, and then tells their viewers.
 */
export class Session {
  readonly root: Field = new Field(this, undefined, '');
  value: unknown;
  history!: History;
  settings: Settings = { name: '', readonly: false, disabled: false };
  wording = new Wording('en');
  /** What a Standard Schema made of the value. */
  output: { value: unknown } | undefined;
  /** A fault that left the fields in no state to go on. */
  failure: FormtieError | undefined;

  connected = false;
  /** Who made the change that is being taken in. */
  cause: Cause = 'code';
  /** The field that the user is changing. */
  editing: Field | undefined;
  /** Whether members leave and come back with their branch. They don't when a value is only re-read. */
  exchanging = true;
  /** The order that the user gave a list's rows. */
  intendedRows: { list: Field; rows: readonly Field[] } | undefined;
  /** Counts changes to the value. */
  version = 0;
  /** Counts the times that controls must show the object again, whatever is being typed. */
  epoch = 0;
  size = 0;

  readonly flawed = new Set<Field>();
  /** Those of them whose setter refused what was entered. */
  readonly refused = new Set<Field>();
  readonly placed = new Map<object, Field[]>();
  readonly volatile = new Set<Field>();
  readonly running = new Set<Task>();
  /** Tasks that read other fields. */
  readonly dependent = new Set<Task>();
  /** Told after every flush in which something happened. */
  readonly listeners = new Set<() => void>();

  readonly #backlog = new Backlog(this);

  constructor(readonly host: SessionHost) {}

  /** Opens a value, reusing the fields that there are. */
  load(model: Model, value: unknown): void {
    const isSame = this.history && value === this.value;
    this.value = value;
    this.output = isSame ? this.output : undefined;
    if (!isSame) {
      forget(this.root);
      this.history = new History(() => this.value);
    }
    const readers = isSame ? [] : [...this.dependent].map((task) => [task, task.runs] as const);
    this.#reread('load', () => {
      syncField(this.root, model, { quiet: true, force: true, deep: isSame });
      // What read the earlier value must read this one, unless it has just been started anyway.
      for (const [task, runs] of readers) {
        if (task.runs === runs && this.dependent.has(task)) restart(task);
      }
    });
  }

  /** Reads everything again. */
  refresh(): void {
    this.flush();
    this.#reread('code', () => syncField(this.root, this.root.base, { deep: true }));
  }

  reset(): void {
    this.history.beginStep();
    this.#travel(this.history.clean, true);
    this.history.branchOff();
  }

  /** Undoes or redoes one step, if there is one. */
  step(direction: 'back' | 'forward'): boolean {
    const step = this.history.step(direction);
    if (step) this.#travel(step.to, false);
    return Boolean(step);
  }

  /** Lets go of the object, and aborts the rules that are under way. */
  close(): void {
    this.setConnected(false);
    for (const task of this.running) task.stop();
  }

  /** Runs code that builds views. What it throws ends the session, and is reported. */
  guard(work: () => void): void {
    this.#backlog.run(work);
  }

  /** Puts the value back as a snapshot has it. */
  #travel(snapshot: unknown, afresh: boolean): void {
    this.epoch++;
    this.#reread('code', () => {
      this.value = restore(snapshot, (error) => this.report(error as FormtieError));
      if (afresh) forget(this.root, true);
      for (const field of this.root.walk()) {
        dropDraft(field);
        replaceFindings(field, RENAME);
        field.emptied = false;
        if (afresh) field.variant &&= { ...field.variant, decisions: [] };
        this.redraw(field);
      }
      syncField(this.root, this.root.base, { deep: true });
    });
  }

  configure(settings: Settings, wording: Wording): void {
    this.settings = settings;
    this.wording = wording;
    if (this.history) for (const field of this.root.walk()) this.redraw(field);
  }

  /** While it is not connected, the object has no reference to the session. */
  setConnected(connected: boolean): void {
    if (connected === this.connected) return;
    this.connected = connected;
    for (const field of this.root.walk()) {
      if (field.watched) (connected ? watch : unwatch)(field.watched, field);
    }
    if (connected && this.history) this.refresh();
  }

  /** Makes a change as the user. What it throws, such as a setter's refusal, is the field's issue. */
  edit(field: Field, change: () => void, typed?: string): void {
    this.#apply(field, change, typed);
    // A setter that refused a value because of this one may take it now.
    for (const other of [...this.refused]) {
      const { retry, text } = other.draft ?? {};
      if (retry && other !== field) this.amend(() => this.#apply(other, retry, text));
    }
  }

  #apply(field: Field, change: () => void, typed?: string): void {
    if (field.disposed || field.readonly || field.disabled) return;
    this.flush();
    const previous = field.value;
    if (!this.#backlog.stepBegun) this.history.beginStep(typed === undefined ? undefined : field);
    this.#backlog.stepBegun = true;
    this.cause = 'user';
    this.editing = field;
    dropDraft(field);
    replaceFindings(field, SERVER);
    try {
      change();
    } catch (error) {
      if (error instanceof FormtieError) {
        hold(field, { code: 'invalid' });
        this.report(error);
      } else
        hold(
          field,
          { code: 'setter', message: messageOf(error) },
          field.isGroup ? undefined : change,
        );
    }
    if (field.draft) field.draft.text = typed;
    // Nobody watches an absent object, so the nearest one that is there is looked at.
    let nearest = field;
    while (nearest.parent && !nearest.parent.container) nearest = nearest.parent;
    this.markStale(nearest);
    this.markStale(field);
    this.redraw(field);
    this.#backlog.run(() => {
      this.#backlog.takeIn();
      // Typing may have made or removed the objects around the field. It is still the field that changed.
      const path = field.path;
      const outer = this.#backlog.changes.findIndex(
        (c) => c.path.length < path.length && c.path.every((key, i) => key === path[i]),
      );
      if (outer >= 0 && !field.disposed)
        this.#backlog.changes[outer] = { path, value: field.value, previous };
    });
  }

  /** Makes writes from code part of the latest step, as the outcome of that step. */
  amend(write: () => void): void {
    this.flush();
    this.#backlog.stepBegun = true;
    try {
      write();
    } finally {
      this.flush();
      this.#backlog.stepBegun = false;
    }
  }

  touch(field: Field): void {
    this.history.endRun();
    if (!field.touched) this.redraw(field);
    field.touched = true;
    this.flush();
  }

  willChange(field: Field, key?: Key): void {
    if (!this.#backlog.stepBegun && !this.#backlog.busy) this.history.beginStep();
    this.#backlog.stepBegun = true;
    const member = key === undefined ? undefined : field.member(key);
    // An index may be one write of a splice, so only the row being typed in is taken by itself.
    const alone = member && (member.role !== 'item' || member === this.editing);
    this.markStale(alone ? member : field);
  }

  /** For a value with no object around it to write to. */
  replaceValue(value: unknown): void {
    this.value = value;
    this.markStale(this.root);
  }

  markStale(field: Field): void {
    this.#backlog.markStale(field);
  }

  redraw(field: Field): void {
    this.#backlog.redraw(field);
  }

  noteChange(field: Field, previous: unknown, quiet?: boolean): void {
    this.version++;
    if (field.findings.length) replaceFindings(field, SERVER);
    if (!quiet && this.cause !== 'load')
      this.#backlog.changes.push({ path: field.path, value: field.value, previous });
  }

  report(error: FormtieError): void {
    this.host.failed(error);
  }

  attach(field: Field, viewer: FieldViewer): void {
    field.viewers = [...field.viewers, viewer];
    // The field around it may have been showing its issues.
    if (field.parent && field.touched && this.flawed.size) this.redraw(field.parent);
  }

  detach(field: Field, viewer: FieldViewer): void {
    field.viewers = field.viewers.filter((other) => other !== viewer);
    if (this.flawed.size && !field.disposed) this.redraw(field);
  }

  /** Takes in every write so far, and updates the page. */
  flush(): void {
    this.#backlog.flush();
  }

  #reread(cause: Cause, read: () => void): void {
    this.cause = cause;
    this.exchanging = false;
    this.#backlog.run(() => {
      read();
      this.#backlog.takeIn();
    });
  }
}
