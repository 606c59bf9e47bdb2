import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export function mount(host, schema, value) {
  const root = createRoot(host);
  let errors = [];
  const props = {
    schema,
    validator,
    tagName: 'div',
    liveValidate: 'onChange',
    showErrorList: false,
    // The form keeps its own state, which spares it a second render for each key.
    onChange: (state) => ({ formData: value, errors } = state),
  };
  function setValue(formData) {
    value = formData;
    flushSync(() => root.render(createElement(Form, { ...props, formData })));
  }
  setValue(value);
  return { getValue: () => value, setValue, isValid: () => errors.length === 0 };
}
