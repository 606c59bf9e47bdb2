import type { Field } from '../../state/field.js';
import type { Hooks } from '../../state/hooks.js';
import type { FieldView } from '../field-view.js';
import type { ControlWidget } from '../widget.js';

/** Something that a generated box has beside it, for as long as the box is there. */
export interface Aid {
  readonly control: HTMLElement;
  update(): void;
  dispose(): void;
}

/** Gives an aid to each box whose widget `suits` one. */
export function aiding(
  suits: (widget: ControlWidget) => boolean,
  make: (control: HTMLElement, field: Field) => Aid,
): Hooks {
  const aids = new WeakMap<FieldView, Aid>();
  return {
    drawn(view) {
      const { element, field, widget } = view;
      const isSuited = !('render' in widget) && suits(widget);
      if (!isSuited && !aids.has(view)) return;
      const control = isSuited && element.querySelector<HTMLElement>(`#${field.id}`);
      const aid = aids.get(view);
      if (aid && aid.control !== control) {
        aid.dispose();
        aids.delete(view);
      }
      if (control && !aids.has(view)) aids.set(view, make(control, field));
      aids.get(view)?.update();
    },
  };
}
