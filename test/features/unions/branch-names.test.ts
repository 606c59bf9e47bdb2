import { expect } from 'chai';
import { ask } from '../../support/answer.js';
import { object } from '../../support/mount.js';

const text = { type: 'string' };
const list = (title) => ({ type: 'array', items: object({ name: text }, { title }) });

describe('a chooser’s options', () => {
  for (const [what, anyOf, expected] of [
    [
      'a record and a blank',
      [
        { type: 'object', additionalProperties: text },
        { ...text, enum: [''] },
      ],
      ['Names and values', 'Empty'],
    ],
    ['lists by their items', [list('Cat'), list('Dog')], ['List (Cat)', 'List (Dog)']],
    [
      'texts by an example, never by a pattern',
      [
        { ...text, pattern: '^\\d+Mi$', examples: ['64Mi'] },
        { ...text, pattern: '^#' },
        { type: 'boolean' },
      ],
      ['Text, such as 64Mi', 'Text 2', 'Yes or no'],
    ],
  ]) {
    it(`name ${what}`, async () => {
      const { form } = await ask({ anyOf });
      const names = [...form.querySelectorAll('.tie-chooser option')].map((option) => option.text);
      expect(names.filter(Boolean)).to.eql(expected);
    });
  }
});
