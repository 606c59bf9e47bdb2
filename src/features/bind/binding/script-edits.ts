import { contentOf, optionsOf } from '../../../elements/native/control-content.js';
import { sameItems } from '../../../model/values/equality.js';
import { CODE, isRestoring, type Edit } from '../../../state/edit.js';
import type { Field } from '../../../state/field.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';
import type { Binder } from './binder.js';

/** Notices what a script does to a native control without firing an event. */
export interface ScriptEdits {
  /** Whether a script has changed the control. A newer value in the object wins. */
  isPending(edit: Edit): boolean;
  /** Holds on to that change, whatever happens to the field, until the result commits it. */
  pin(): (() => void) | undefined;
  /** The control and its field are in step. */
  settle(): void;
}

/** `send` writes the control's content to its field, and `show` the field to its controls. */
export function scriptEdits(
  element: HTMLElement,
  field: Field,
  binder: Binder,
  send: () => void,
  show: () => void,
): ScriptEdits {
  let isPinned = false;
  // As they were when the two were last in step.
  let content: unknown;
  let known: HTMLOptionElement[] = [];
  let chosen: string | undefined;
  let value: unknown;
  /** The choice that went with its option and left the field empty, as while options are loading. */
  let lost: string | undefined;

  // An option that is given another value is still the same choice.
  const read = (options: HTMLOptionElement[]): unknown =>
    options.map(({ selected }) => selected).join() || String(contentOf(element));

  function isPending(edit: Edit): boolean {
    if (isPinned) return true;
    if (content === undefined || isRestoring(edit)) return false;
    if (!Object.is(field.value, value) || edit.field === field) return false;
    const options = optionsOf(element);
    if (sameItems(options, known)) return read(options) !== content;
    // With other options, the markup's selection counts only if the value has none.
    // Options that follow a newly loaded value are no reason to change it.
    if ((element as HTMLSelectElement).multiple || binder.isAsLoaded) return false;
    // One that was emptied while its options were loading takes the first, as it would unbound.
    if (field.input.invalid || (field.value ?? '') === '')
      return options.some(
        (each) => (each.defaultSelected || field.input.emptied) && !known.includes(each),
      );
    return chosen !== undefined && !options.some((each) => each.value === chosen);
  }

  function commit(): void {
    if (!isPinned) return;
    const options = optionsOf(element);
    if (!sameItems(options, known)) {
      // A choice that went with its option comes back with it.
      const returned = options.find((each) => each.value === lost);
      if (returned) returned.selected = true;
      lost = chosen || lost;
    }
    send();
    isPinned = false;
    settle();
    show();
  }

  function settle(): void {
    // A custom element may tidy its own value at any time.
    if (isCustom(element)) return;
    known = optionsOf(element);
    content = read(known);
    chosen = known.find(({ selected }) => selected)?.value;
    if (!field.input.emptied) lost = undefined;
    value = field.value;
  }

  function pin(): (() => void) | undefined {
    isPinned = isPending(CODE);
    return isPinned ? commit : undefined;
  }

  return { isPending, pin, settle };
}
