import type { ControlWidget } from '../widget.js';

export function tickBox(role?: 'switch'): ControlWidget<HTMLInputElement> {
  return {
    tag: 'input',
    attributes: { type: 'checkbox', value: 'true', ...(role && { role }) },
    property: 'checked',
    event: 'change',
    label: 'after',
    accepts: ({ model }) => model.type === 'boolean',
    write(input, { shown, required }) {
      Reflect.set(input, this.property!, shown === true);
      // A switch has no third position.
      input.indeterminate = !role && (shown === null || (shown === undefined && required));
    },
  };
}
