import type { FormElement } from '../../elements/form-element.js';
import type { FormHooks } from '../../elements/form-hooks.js';
import {
  enteredIn,
  isReturnVisit,
  onPage,
  removed,
  swapForReturn,
  type Kept,
} from '../../elements/page/keeping.js';
import { defaultOf, keepable, placeCaret, setContent } from '../../elements/page/own-controls.js';
import type { Entered } from '../../elements/page/record.js';
import type { Feature } from '../../model/features.js';
import type { Field } from '../../state/field.js';
import { replay } from './replay.js';

/** Brings back what was entered: in a copy of a form, and after Back, Forward or a restored tab. */
export const restoring: Feature = {
  name: 'restoring',
  formHooks(form) {
    const { original } = form.lifecycle;
    if (original) {
      const live = [...onPage].find(({ lifecycle }) => lifecycle.instanceId === original);
      const kept = live ? enteredIn(live) : removed.get(original);
      // The controls around a copy are copies themselves.
      const controls = kept?.controls?.filter(([key]) => key.startsWith('inside'));
      return kept && restore(form, { ...kept, controls });
    }
    if (!isReturnVisit()) return undefined;
    // The browser puts text in controls too, once the page has loaded, and may fire no event.
    if (document.readyState !== 'complete')
      addEventListener('pageshow', () => setTimeout(() => agree(form)), { once: true });
    const kept = form.isConnected ? swapForReturn(form) : undefined;
    return kept && restore(form, { ...kept, caret: undefined });
  },
};

/** A value that comes in answer to these, as a dialog's does, is not the one that the person was editing. */
const GESTURES = ['pointerdown', 'keydown'];

function restore(form: FormElement, { root, controls, caret }: Kept): FormHooks {
  /** The value that the entries have been made in. */
  let entered: { value: unknown } | undefined;
  const giveUp = (): void => (root = undefined);

  // A value that is read from the markup starts as it did, so that Reset leads back there.
  const present = keepable(form);
  for (const [key] of controls ?? []) {
    const control = present.get(key);
    if (control && form.contains(control)) setContent(control, defaultOf(control));
  }

  return {
    hostConnected() {
      for (const type of GESTURES) form.ownerDocument.addEventListener(type, giveUp, true);
    },
    hostDisconnected() {
      for (const type of GESTURES) form.ownerDocument.removeEventListener(type, giveUp, true);
    },
    hostUpdated() {
      if (document.readyState === 'loading' || form.loading) return;
      if (controls?.length) fillControls(form, controls.splice(0));
      const session = (root ?? caret) && form.session;
      if (!session) return;
      if (root && (!entered || entered.value !== session.value)) {
        const { isGiven } = form.controller;
        const record = JSON.parse(root) as Entered;
        // A value that the form made may give way to one that the page is fetching, which gets the entries too.
        if (isGiven) giveUp();
        // Without a value from the page, the author's markup says which rows there are.
        replay(session.root, record, (field) => isGiven || isGenerated(field));
        entered = { value: session.value };
      }
      placeCaret(form, caret);
      caret = undefined;
    },
  };
}

function fillControls(form: FormElement, contents: NonNullable<Kept['controls']>): void {
  const controls = keepable(form);
  const filled = contents.flatMap(([key, content]) => {
    const control = controls.get(key);
    if (control) setContent(control, content);
    return control && (content || control.type !== 'radio') ? control : [];
  });
  form.syncControls();
  for (const control of filled) {
    for (const type of ['input', 'change'])
      control.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

/** The author's controls have their say, and generated ones show the value. */
function agree(form: FormElement): void {
  for (const field of form.syncControls()?.root.walk() ?? []) field.redraw();
}

function isGenerated({ viewers }: Field): boolean {
  return viewers.some(({ element }) => element?.matches('.tie-field'));
}
