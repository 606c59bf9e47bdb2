// @cfworker/json-schema reads every draft and words its errors. formtie gives it only parts, which are
// all of one shape, and words the errors itself. No minifier can know that.
import { edited, walk } from './source-edits.mjs';

/** The conditions in the validator that no `Part` meets. */
const NEVER_MET = [
  'schema === true',
  'schema === false',
  '$recursiveAnchor === true && recursiveAnchor === null',
  '$recursiveAnchor === true',
  "$recursiveRef === '#'",
  '$ref !== undefined',
  "$type === 'integer'",
  '$type !== undefined && instanceType !== $type',
  '$dependentRequired !== undefined',
  '$dependencies !== undefined',
  'Array.isArray($items)',
  '!stop && $additionalItems !== undefined',
  "draft === '4'",
];

/** The source of `validate.js` without what formtie never reaches or reads. */
export function withoutUnused(code, parse) {
  const edits = [];
  const unmet = new Set(NEVER_MET);
  const replace = (node, text) => {
    edits.push([node, text]);
    return false;
  };
  walk(parse(code), (node) => {
    const { type, test, key, left, right } = node;
    const condition = test && code.slice(test.start, test.end);
    if (type === 'Property' && key.name === 'error') return replace(node, '');
    if (type === 'AssignmentPattern' && left.name === 'lookup') return replace(right, '{}');
    if (NEVER_MET.includes(condition)) {
      unmet.delete(condition);
      edits.push([test, 'false']);
    }
  });
  if (unmet.size) throw new Error(`The validator has changed. It lacks: ${[...unmet].join('; ')}`);
  return edited(code, edits);
}

/** The Rollup plugin. */
export const trimValidator = () => ({
  name: 'trim-validator',
  transform(code, id) {
    const name = /@cfworker[\\/]json-schema[\\/].*?(\w+)\.js$/.exec(id)?.[1];
    // validation/formats/formats.ts always puts its own checks in the place of these.
    if (name === 'format')
      return { code: code.replace(/^ +(url|email|regex): .*/gm, ''), map: null };
    if (name !== 'validate') return null;
    return { code: withoutUnused(code, (text) => this.parse(text)), map: null };
  },
});
