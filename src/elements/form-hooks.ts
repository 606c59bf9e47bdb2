import type { LitElement, PropertyValues, ReactiveController } from 'lit';
import { features } from '../model/features.js';
import type { Field } from '../state/field.js';
import { HookList } from '../state/hook-list.js';
import type { Session } from '../state/session.js';
import type { Widget } from '../widgets/widget.js';
import type { FormElement } from './form-element.js';
import { jsonPost } from './native/json-post.js';
import { keeping } from './page/keeping.js';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** Makes the feature's state for one element. */
    formHooks?(form: FormElement): FormHooks | undefined;
  }
}

/** A feature's hooks into a form's element. It is one of the element's Lit controllers too. */
export interface FormHooks extends ReactiveController {
  /** The element has a session, and is about to draw it. */
  willDraw?(session: Session, changed: PropertyValues): void;
  /** A widget that goes before the factory's. */
  widgetFor?(field: Field): Widget | undefined;
  /** All issues are showing: after `validate()`, `setIssues()` or a refused submit. */
  issuesShown?(): void;
  /** The loaded value is back. */
  didReset?(): void;
  /** A morph is about to make the element's children like those of new markup. */
  willMorph?(): void;
  /** Puts the value in what is about to be posted, in a way of its own. True if it did. */
  post?(session: Session, data: FormData): boolean;
}

/** @internal The features' hooks into one element. */
export class AttachedHooks extends HookList<FormHooks> {
  /** How many of the registered features have been asked for their hooks. */
  #asked = 0;

  constructor(readonly form: FormElement) {
    super();
    for (const hooks of [keeping(form), redrawOutputs(form), jsonPost(form)]) this.#add(hooks);
  }

  /** Adds the hooks of the features that were registered since the last call. */
  attach(): void {
    for (const feature of features.slice(this.#asked)) {
      const hooks = feature.formHooks?.(this.form);
      if (hooks) this.#add(hooks);
    }
    this.#asked = features.length;
  }

  #add(hooks: FormHooks): void {
    this.form.addController(hooks);
    this.addHooks(hooks);
  }
}

/** A morph puts the server's text in outputs without an event. */
function redrawOutputs(form: FormElement): FormHooks {
  return {
    willMorph() {
      const scope = form.closest('tie-exchange') ?? form;
      for (const output of scope.querySelectorAll<LitElement>('tie-output'))
        output.requestUpdate?.();
    },
  };
}
