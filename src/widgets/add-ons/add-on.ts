import type { Field } from '../../state/field.js';
import type { Hooks } from '../../state/hooks.js';
import type { FieldView } from '../field-view.js';
import type { ControlWidget } from '../widget.js';

/** Something that a generated box has beside it, for as long as the box is there. */
export interface AddOn {
  readonly control: HTMLElement;
  update(): void;
  dispose(): void;
}

/** Gives an add-on to each box whose widget `suits` one. */
export function addOnHooks(
  suits: (widget: ControlWidget) => boolean,
  make: (control: HTMLElement, field: Field) => AddOn,
): Hooks {
  const addOns = new WeakMap<FieldView, AddOn>();
  return {
    drawn(view) {
      const { element, field, widget } = view;
      const isSuited = !('render' in widget) && suits(widget);
      if (!isSuited && !addOns.has(view)) return;
      const control = isSuited && element.querySelector<HTMLElement>(`#${field.id}`);
      const addOn = addOns.get(view);
      if (addOn && addOn.control !== control) {
        addOn.dispose();
        addOns.delete(view);
      }
      if (control && !addOns.has(view)) addOns.set(view, make(control, field));
      addOns.get(view)?.update();
    },
  };
}
