import type { ReactiveController } from 'lit';
import type { Edit } from '../../state/edit.js';
import type { Session } from '../../state/session.js';
import { setAttribute } from '../../widgets/attributes.js';
import { hasFocus } from '../../widgets/focus.js';
import type { FormElement } from '../form-element.js';

/** The attribute that holds an element's instance id. */
export const INSTANCE_ATTRIBUTE = 'data-tie-mark';

/**
 * Keeps an element one live form, whatever happens to its page. Once drawn, it has an instance id of its
 * own. An element that comes with another's id is a copy, whose generated part is dead. One that
 * loses its id is being morphed.
 */
export class Lifecycle implements ReactiveController {
  /** Also the id of the generated part. A morph never reuses an element with an id for other markup. */
  readonly instanceId = `tie-${Math.random().toString(36).slice(2)}`;
  /** The instance id of the element that this one is a copy of. */
  original: string | undefined;
  /** The control that has the focus, or had it when it was taken off the page. */
  focused: HTMLElement | undefined;

  #isMorphing = false;
  /** The control with the focus was off the page when the update began. */
  #lostFocus = false;
  /** Something has been typed since the focus last moved. */
  #isTyping = false;

  constructor(
    readonly form: FormElement,
    readonly willMorph: () => void,
  ) {
    form.addController(this);
  }

  connect(signal: AbortSignal): void {
    const { form } = this;
    const options = { capture: true, signal };
    (form.renderRoot as Element).id = this.instanceId;
    form.addEventListener('input', () => (this.#isTyping = true), options);
    form.addEventListener('focusout', (event) => this.#onFocusOut(event), options);
    const onFocus = ({ target }: Event): void => {
      const isInside = form.contains(target as Node);
      if (target !== this.focused) this.#isTyping = false;
      this.focused = isInside ? (target as HTMLElement) : undefined;
    };
    form.getRootNode().addEventListener('focusin', onFocus, options);
  }

  instanceIdChanged(old: string | null, instanceId: string | null): void {
    if (instanceId === this.instanceId) return;
    this.original = instanceId ?? this.original;
    this.form.requestUpdate();
    if (old !== this.instanceId) return;
    this.#isMorphing = true;
    this.willMorph();
  }

  willEdit(session: Session, edit: Edit): void {
    // A field is spared while it is typed in, but not for having been given the focus by a dialog.
    if (edit.by === 'load' && !this.#isTyping && hasFocus(this.form))
      session.reader.forget(session.root, { by: 'reset' });
  }

  hostUpdate(): void {
    this.#lostFocus = this.focused?.isConnected === false;
    for (const child of this.original ? [...this.form.children] : [])
      if (child.id === this.original) child.remove();
  }

  hostUpdated(): void {
    const { form, focused } = this;
    this.#isMorphing = false;
    if (form.controller.session ?? form.renderRoot.parentNode)
      setAttribute(form, INSTANCE_ATTRIBUTE, this.instanceId);
    const { activeElement, body } = form.ownerDocument;
    if (this.#lostFocus && activeElement === body) focused?.focus({ preventScroll: true });
  }

  #onFocusOut(event: FocusEvent): void {
    // A DOM morph fires focusout. Ignore it, or the text would be reformatted and its issues shown.
    if (this.#isMorphing) return event.stopPropagation();
    const { focused } = this;
    // A control that is being removed is still on the page.
    queueMicrotask(() => {
      if (focused === this.focused && focused?.isConnected && !hasFocus(focused))
        this.focused = undefined;
    });
  }
}

let timing: PerformanceNavigationTiming | undefined;

/** How the browser came to this page, and how far it has got with it. */
export function navigationTiming(): PerformanceNavigationTiming | undefined {
  return (timing ??= performance.getEntriesByType('navigation')[0] as typeof timing);
}
