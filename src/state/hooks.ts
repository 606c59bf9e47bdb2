import type { Model } from '../model/model.js';
import type { Choice } from '../model/options.js';
import type { Key } from '../model/values/path.js';
import type { Edit } from './edit.js';
import type { Chooser, Field } from './field.js';
import type { Session } from './session.js';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** Makes the feature's state for one session. */
    sessionHooks?(session: Session): Hooks;
  }
}

/** A member that an object has a field for. */
export interface Member {
  readonly key: string;
  readonly role: 'property' | 'entry';
  readonly base: Model;
}

/** Work under way for a field, which a submit waits for. */
export interface Job {
  readonly field: Field;
  readonly pending: Promise<void> | undefined;
}

/** A feature's hooks into the pipeline, in the order in which an edit gets there. */
export interface Hooks extends Answers {
  /** Another value is about to take the place of this one. */
  willLoad?(): void;
  /** A step is about to be written. */
  willEdit?(edit: Edit): void;
  /** Adds to a model what the field's value calls for. `inside` lists the paths below it that changed, if only those did. */
  shape?(field: Field, model: Model, edit: Edit, inside?: readonly (readonly Key[])[]): Model;
  /** An object stays, but has another model than `before`. */
  reshaped?(field: Field, before: Model, edit: Edit): void;
  /** The members that an object has beyond those that its model names. */
  members?(field: Field, before: Model | undefined): readonly Member[] | undefined;
  /** A field and all below it have been read. */
  check?(field: Field, changed: boolean, edit: Edit): void;
  /** All stale fields have been read. What is written now starts another round. */
  afterRound?(edit: Edit): void;
  /** The latest step went over a limit, and is to be taken back. */
  revert?(): void;
  /** A field's value has been replaced, or the field is disposed of. */
  forget?(field: Field): void;
}

/** What the core asks its features about a field. The first answer counts. */
export interface Answers {
  choosers?(field: Field): readonly Chooser[] | undefined;
  /** The model that a new member starts in, given how its parent describes it. */
  firstShape?(field: Field, base: Model): Model | undefined;
  /** A name for a record's next entry, if it has room for one. */
  newKey?(field: Field): string | undefined;
  rename?(field: Field, key: string): void;
  /** Empties the field in a way of its own, and says so. */
  empty?(field: Field): true | undefined;
  /** The choices that were loaded for it. */
  choices?(field: Field): readonly Choice[] | undefined;
  status?(field: Field): Field['status'];
  retry?(field: Field): void;
  /** What a Standard Schema made of the value. */
  output?(): { value: unknown } | undefined;
  jobs?(): readonly Job[];
  /** A widget has asked for a text that is not here. */
  lacksText?(): undefined;
}
