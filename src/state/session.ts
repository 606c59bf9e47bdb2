import type { FormtieError } from '../model/errors/formtie-error.js';
import { features, type Feature } from '../model/features.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/values/path.js';
import { Wording } from '../validation/wording.js';
import { isRestoring, REFRESH, type Edit } from './edit.js';
import { Field } from './field.js';
import { HookList } from './hook-list.js';
import type { Hooks, Job } from './hooks.js';
import { Findings } from './issues/findings.js';
import { Pipeline } from './pipeline.js';
import { Reader } from './reader.js';
import { Tuples } from './tuples.js';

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

/** One value being edited: its fields, the pipeline that keeps them true, and the features' hooks. */
export class Session extends HookList<Hooks> {
  readonly root: Field = new Field(this, undefined, '');
  readonly pipeline = new Pipeline(this);
  readonly reader = new Reader(this);
  readonly findings = new Findings();
  /** Told after every flush in which something happened. */
  readonly listeners = new Set<(edit: Edit) => void>();

  model!: Model;
  value: unknown;
  settings: Settings = { name: '', readonly: false, disabled: false };
  wording = new Wording('en');
  connected = false;

  readonly #features = new Set<Feature>();

  constructor(readonly host: SessionHost) {
    super();
    this.addHooks(new Tuples());
  }

  get failure(): FormtieError | undefined {
    return this.pipeline.failure;
  }

  /** Counts changes to the value. */
  get version(): number {
    return this.reader.version;
  }

  /** The rules and loaders that are under way. */
  get jobs(): readonly Job[] {
    return this.hooksAt('jobs').flatMap((jobs) => jobs());
  }

  /** Opens a value, reusing the fields that there are. */
  load(model: Model, value: unknown): void {
    const isSame = this.model && value === this.value;
    if (!isSame) this.emit('willLoad');
    this.model = model;
    this.value = value;
    this.reread({ by: isSame ? 'reload' : 'load' });
  }

  /** Reads everything again. */
  refresh(edit = REFRESH): void {
    this.flush();
    this.reread(edit);
  }

  /** Reads the value from its root, after `write` if there is one. Features that have come since get their hooks. */
  reread(edit: Edit, write?: () => void): void {
    for (const feature of features) {
      if (feature.sessionHooks && !this.#features.has(feature))
        this.addHooks(feature.sessionHooks(this));
      this.#features.add(feature);
    }
    this.pipeline.apply(edit, () => {
      write?.();
      if (edit.by === 'load' || edit.by === 'reset') this.reader.forget(this.root, edit);
      if (isRestoring(edit)) for (const { input } of this.root.walk()) input.restore();
      this.markStale(this.root);
    });
  }

  /** Lets go of the object, and aborts the rules that are under way. */
  close(): void {
    this.connected = false;
    this.reader.dispose(this.root);
  }

  configure(settings: Settings, wording: Wording): void {
    this.settings = settings;
    this.wording = wording;
    if (this.model) for (const field of this.root.walk()) this.redraw(field);
  }

  /** While it is not connected, the object has no reference to the session. */
  setConnected(connected: boolean): void {
    if (connected === this.connected) return;
    this.connected = connected;
    for (const field of this.root.walk()) field.listen(connected);
    if (connected && this.model) this.refresh();
  }

  /** For a value with no object around it to write to. */
  replaceValue(value: unknown): void {
    this.value = value;
    this.markStale(this.root);
  }

  markStale(field: Field): void {
    this.pipeline.markStale(field);
  }

  redraw(field: Field): void {
    this.pipeline.redraw(field);
  }

  /** Applies every write so far, and updates the page. */
  flush(): void {
    this.pipeline.flush();
  }
}
