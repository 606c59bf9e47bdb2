// The least that a form written by hand would do: no styles, no row buttons, no library.

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

function createControl({ type, enum: choices }) {
  if (choices) {
    const select = document.createElement('select');
    for (const choice of choices) select.append(new Option(choice));
    return select;
  }
  if (type === 'string') return element('input', { type: 'text' });
  if (type === 'boolean') return element('input', { type: 'checkbox' });
  return element('input', { type: 'number', step: type === 'integer' ? '1' : 'any' });
}

function problemWith(value, { minLength, maxLength, pattern, minimum, maximum }) {
  if (value.length < minLength) return 'Too short.';
  if (value.length > maxLength) return 'Too long.';
  if (pattern && !new RegExp(pattern).test(value)) return 'Not in the right format.';
  if (value < minimum || value > maximum) return 'Out of range.';
  return '';
}

let ids = 0;

export function mount(host, schema, value) {
  const issues = new Map();

  function validate(control, rules, current) {
    const problem = problemWith(current, rules);
    if (!problem && !issues.has(control)) return;
    issues.get(control)?.remove();
    issues.delete(control);
    control.ariaInvalid = problem ? 'true' : null;
    if (!problem) return;
    issues.set(control, control.parentNode.appendChild(element('p', { textContent: problem })));
  }

  function addField(parent, rules, key, owner) {
    const control = createControl(rules);
    const property = rules.type === 'boolean' ? 'checked' : 'value';
    const numeric = rules.type === 'integer' || rules.type === 'number';
    control.id = control.name = `control${ids++}`;
    const label = element('label', { htmlFor: control.id, textContent: rules.title });
    parent.appendChild(document.createElement('div')).append(label, control);
    control.addEventListener('input', () => {
      const typed = numeric ? control.valueAsNumber : control[property];
      owner()[key] = typed;
      validate(control, rules, typed);
    });
    return (object) => {
      const shown = property === 'value' ? String(object[key]) : object[key];
      if (control[property] === shown) return;
      control[property] = shown;
      validate(control, rules, object[key]);
    };
  }

  function addList(parent, rules, key, length) {
    const list = parent.appendChild(document.createElement('fieldset'));
    list.append(element('legend', { textContent: rules.title }));
    const rows = Array.from({ length }, (_, index) =>
      addObject(
        list.appendChild(document.createElement('div')),
        rules.items,
        () => value[key][index],
      ),
    );
    return (object) => rows.forEach((show, index) => show(object[key][index]));
  }

  /** Like the two above, this gives the function that shows an object. */
  function addObject(parent, { properties }, owner) {
    const members = Object.entries(properties).map(([key, rules]) =>
      rules.type === 'array'
        ? addList(parent, rules, key, owner()[key].length)
        : addField(parent, rules, key, owner),
    );
    return (object) => members.forEach((show) => show(object));
  }

  const fragment = document.createDocumentFragment();
  const show = addObject(fragment, schema, () => value);
  show(value);
  host.append(fragment);
  return {
    getValue: () => value,
    setValue: (next) => show((value = next)),
    isValid: () => issues.size === 0,
  };
}
