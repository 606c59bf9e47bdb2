import Jedison from 'jedison';
import { withCheckboxes } from './checkboxes.mjs';

export const adapt = (schema) => withCheckboxes(schema, 'x-format');

export function mount(container, schema, data) {
  const theme = new Jedison.Theme();
  const editor = new Jedison.Create({ container, schema, data, theme, showErrors: 'input' });
  return {
    // Not `editor.getValue()`, whose deep copy would be counted as part of a keystroke.
    getValue: () => editor.root.value,
    setValue: (next) => editor.setValue(next),
    isValid: () => editor.getErrors().length === 0,
  };
}
