import { mount } from '../../support/mount.js';
import { click, press } from '../../support/person.js';
import { widgetContract } from '../../widgets/contract.js';
import { subjects } from '../../widgets/subjects.js';

const ISSUE = '<p data-tie-issue="answer"></p>';

function authored(title, subject, markup, changes = {}) {
  widgetContract(`${title}, written by hand in <tie-bind>`, {
    ...subject,
    authored: true,
    mount: (properties) => mount(properties, `<tie-bind>${markup}${ISSUE}</tie-bind>`),
    ...changes,
  });
}

const labelled = (control) => `<label>Answer${control}</label>`;
const input = (type, rest = '') => labelled(`<input name="answer" type="${type}" ${rest}>`);
const posting = (subject, ...posts) =>
  subject.samples.map((sample, index) => ({ ...sample, posts: posts[index] }));

const boxes = {
  text: 'text',
  password: 'password',
  phone: 'tel',
  email: 'email',
  url: 'url',
  number: 'text',
  currency: 'text',
  date: 'date',
  'date on a Date': 'date',
  time: 'time',
  'date-time': 'datetime-local',
  search: 'search',
};
for (const [name, type] of Object.entries(boxes))
  authored(`A ${name} box`, subjects[name], input(type));

authored('A textarea', subjects.textarea, labelled('<textarea name="answer"></textarea>'));
authored('A native number box', subjects.integer, input('number'), {
  unreadable: undefined,
  caret: undefined,
});
authored('A range', subjects.range, input('range', 'max="10"'), { empty: undefined });
authored('A colour', subjects.colour, input('color'), { empty: undefined });
authored('A file box', subjects.file, input('file'), { empty: undefined });
authored('A checkbox', subjects.checkbox, input('checkbox'), {
  samples: posting(subjects.checkbox, 'on', []),
});
authored(
  'A select',
  subjects.select,
  labelled(
    '<select name="answer"><option></option><option>0</option><option>10</option><option>20</option></select>',
  ),
);

/** The author's options have no group of formtie's, so the one that is used stands for them. */
function options(type, name, values, first) {
  const one = (value) =>
    `<label><input type="${type}" name="${name}" value="${value}" ${value === first ? 'aria-label="Answer"' : ''}>${value}</label>`;
  return `<fieldset><legend>Options</legend>${values.map(one).join('')}</fieldset>`;
}
const inGroup = {
  empty: undefined,
  markOnly: true,
  control: (form) => form.querySelector('fieldset'),
};
authored('A set of radios', subjects.radios, options('radio', 'answer', [0, 10, 20], 10), inGroup);
authored(
  'A set of checkboxes',
  subjects.checkboxes,
  options('checkbox', 'answer[]', [1, 2, 3], 1),
  {
    ...inGroup,
    empty: subjects.checkboxes.empty,
  },
);

class StepCounter extends HTMLElement {
  static tie = { property: 'count', event: 'count-change' };
  count: number | undefined;

  connectedCallback() {
    Object.assign(this, { tabIndex: 0, role: 'spinbutton', textContent: '#' });
    this.onkeydown = ({ key }) => {
      if (this.hasAttribute('disabled') || !/^Arrow/.test(key)) return;
      this.count += key === 'ArrowRight' ? 1 : -1;
      this.dispatchEvent(new Event('count-change'));
    };
  }
}
customElements.define('step-counter', StepCounter);

authored(
  'A custom element',
  subjects.range,
  '<step-counter name="answer" aria-label="Answer"></step-counter>',
  {
    empty: undefined,
    markOnly: undefined,
    shown: (control) => String(control.count),
    async enter(control, { value }) {
      await click(control);
      await press(value === 2 ? 'ArrowRight' : 'ArrowLeft');
    },
  },
);

const inField = (attributes) => (properties) =>
  mount(properties, `<tie-bind><tie-field ${attributes}></tie-field></tie-bind>`);
// The suite's tests of rows and conditions need the whole value, which a field with no path shows.
widgetContract('A list in <tie-field>', { ...subjects.list, mount: inField('') });
widgetContract('Radios in <tie-field path>', {
  ...subjects.radios,
  authored: true,
  mount: inField('path="answer"'),
});
