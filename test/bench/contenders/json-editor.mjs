import { JSONEditor } from '@json-editor/json-editor';
import { withCheckboxes } from './checkboxes.mjs';

export const adapt = (schema) => withCheckboxes(schema, 'format');

export async function mount(host, schema, startval) {
  const editor = new JSONEditor(host, {
    schema,
    startval,
    // The others have no such tools to build.
    disable_collapse: true,
    disable_edit_json: true,
    disable_properties: true,
  });
  // It reads a box only on `change`, and has no option to read it while typing.
  host.addEventListener('input', ({ target }) => target.dispatchEvent(new Event('change')));
  await editor.promise;
  return {
    // Not `editor.getValue()`, whose copy would be counted as part of a keystroke.
    getValue: () => editor.root.value,
    setValue: (next) => void editor.setValue(next),
    isValid: () => editor.validation_results.length === 0,
  };
}
