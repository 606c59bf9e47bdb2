import type { FormtieError } from '../model/formtie-error.js';
import type { Change } from '../state/session.js';

declare global {
  interface GlobalEventHandlersEventMap {
    'tie-change': CustomEvent<Change>;
    'tie-submit': CustomEvent<{ value: unknown }>;
    'tie-error': CustomEvent<{ error: FormtieError }>;
  }
}

type TieEvents = Pick<
  GlobalEventHandlersEventMap,
  keyof GlobalEventHandlersEventMap & `tie-${string}`
>;

/** Fires a bubbling, composed event. False if a listener cancelled it. */
export function fire<Type extends keyof TieEvents>(
  target: EventTarget,
  type: Type,
  detail: TieEvents[Type]['detail'],
): boolean {
  const cancelable = type !== 'tie-change';
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
  );
}

/** Fires `tie-error`, and logs the error unless a listener cancels the event. */
export function reportError(target: EventTarget, error: FormtieError): void {
  if (fire(target, 'tie-error', { error })) console.error(error);
}
