import { JsonForms } from '@jsonforms/react';
import { vanillaCells, vanillaRenderers } from '@jsonforms/vanilla-renderers';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export function mount(host, schema, value) {
  const root = createRoot(host);
  let errors = [];
  const props = {
    schema,
    renderers: vanillaRenderers,
    cells: vanillaCells,
    // The form keeps its own state, which spares it a second render for each key.
    onChange: (state) => ({ data: value, errors } = state),
  };
  function setValue(data) {
    flushSync(() => root.render(createElement(JsonForms, { ...props, data })));
  }
  setValue(value);
  return { getValue: () => value, setValue, isValid: () => errors.length === 0 };
}
