import { isTickBox } from '../../../elements/native/control-content.js';
import { CODE, type Edit } from '../../../state/edit.js';
import type { Field, FieldViewer } from '../../../state/field.js';
import { createElement, setText } from '../../../widgets/attributes.js';
import { focusWithin, hasFocus } from '../../../widgets/focus.js';
import type { Binder } from './binder.js';
import { brokenConstraint } from './constraints.js';
import { describe, NOTE_SUFFIX } from './overrides.js';

/** The source of the issues that come from a control's own attributes. */
const MARKUP = {};

/** One field among the author's markup: the controls that edit it, and where its issues go. */
export interface BoundField extends FieldViewer {
  /** The element that the author marked for its issues. */
  readonly slot: Element | undefined;
  update(edit?: Edit): void;
  /** Asks the controls what they find wrong. The model's issues go first, so that one issue is not reported twice. */
  check(): void;
  /** Counts an element among what shows the field until the signal aborts: a control with its `update`, or a slot. */
  add(element: HTMLElement, signal: AbortSignal, update?: (edit: Edit) => void): void;
  dispose(): void;
}

export function bindField(field: Field, binder: Binder): BoundField {
  const { findings } = field.session;
  const parts = new Map<HTMLElement, ((edit: Edit) => void) | undefined>();
  const controls = (): HTMLElement[] => [...parts.keys()].filter((part) => parts.get(part));
  let note: HTMLElement | undefined;

  const bound: BoundField = {
    get slot() {
      return [...parts.keys()].find((part) => !parts.get(part));
    },
    get element() {
      return controls()[0] ?? bound.slot;
    },
    get active() {
      return controls().some(hasFocus);
    },
    update(edit = CODE) {
      for (const update of parts.values()) update?.(edit);
      bound.check();
      const { issues } = field;
      showNote(issues);
      for (const control of controls()) describe(control, field, issues.length > 0, note?.id);
    },
    focus() {
      // As with the Tab key, a set of radios is entered at the chosen one.
      const chosen = controls().filter((control) => control.matches('[type=radio]:checked'));
      return [...chosen, ...controls()].some(focusWithin);
    },
    check() {
      const isSound = field.findings.every(({ source, advisory }) => source === MARKUP || advisory);
      const broken = controls().flatMap((each) => (isSound && brokenConstraint(each, field)) || []);
      findings.replace(field, MARKUP, broken.slice(0, 1));
    },
    add(element, signal, update) {
      parts.set(element, update);
      signal.addEventListener('abort', () => {
        parts.delete(element);
        binder.release(field);
      });
    },
    dispose() {
      showNote([]);
      field.detach(bound);
      findings.replace(field, MARKUP);
    },
  };

  function showNote(issues: Field['issues']): void {
    const place = issues.length && binder.placeFor(field);
    if (!place) {
      // It is emptied first, since a note that goes with its text was taken by another script.
      note?.replaceChildren();
      note?.remove();
      note = undefined;
      return;
    }
    // Away from its control, an issue has to say what it is about.
    const label = bound.slot ? '' : captionOf(controls()) || field.label;
    const lines = issues.map(({ message }) =>
      label ? field.say('located', { label, message }) : message,
    );
    note ??= createElement('span', {
      id: `${field.id}${NOTE_SUFFIX}`,
      class: 'tie-issue tie-bound-issue',
      role: 'alert',
      dir: 'auto',
    });
    setText(note, lines.join('\n'));
    if (note.parentNode !== place) place.append(note);
  }

  field.attach(bound);
  return bound;
}

/** What the page calls a field, which may not be what the model does. */
function captionOf([first, second]: HTMLElement[]): string | null | undefined {
  const caption =
    second && isTickBox(second)
      ? first!.closest('fieldset')?.querySelector('legend')
      : (first as Partial<HTMLInputElement> | undefined)?.labels?.[0];
  const text = [...(caption?.childNodes ?? [])]
    .filter((node) => !/^(#comment|SELECT|TEXTAREA|OUTPUT)$/.test(node.nodeName))
    .map((node) => node.textContent)
    .join('');
  return text.replace(/\s+/g, ' ').replace(/^ |[ :*]+$/g, '') || first?.ariaLabel;
}
