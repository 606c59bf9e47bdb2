import type { PropertyValues, ReactiveController } from 'lit';
import { features } from '../model/features.js';
import type { Field } from '../state/field.js';
import { HookList } from '../state/hook-list.js';
import type { Session } from '../state/session.js';
import type { Widget } from '../widgets/widget.js';
import type { FormElement } from './form-element.js';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** Makes the feature's state for one element. */
    attach?(form: FormElement): FormHooks | undefined;
  }
  interface Needs {
    /** An element, for what its tag and its properties call for. */
    form: FormElement;
  }
}

/** Where a feature joins a form's element. It is one of the element's Lit controllers too. */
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

/** @internal The features that have joined one element. */
export class AttachedHooks extends HookList<FormHooks> {
  /** How many of the features have been offered the element. */
  #offered = 0;

  constructor(readonly form: FormElement) {
    super();
  }

  /** Has the features that came since the last time join. */
  attach(): void {
    for (const feature of features.slice(this.#offered)) {
      const hooks = feature.attach?.(this.form);
      if (!hooks) continue;
      this.form.addController(hooks);
      this.join(hooks);
    }
    this.#offered = features.length;
  }
}
