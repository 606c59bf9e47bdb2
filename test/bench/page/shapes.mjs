// Schemas that grow in something else than plain fields. Each has a text `t` to type in.
const text = { type: 'string' };
const object = (properties, rest) => ({ type: 'object', properties, ...rest });
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const entries = (length, make) => Object.fromEntries(times(length, make));
const when = (key, value, shown) => ({
  if: { properties: { [key]: { const: value } }, required: [key] },
  then: { properties: { [shown]: text }, required: [shown] },
});

export const shapes = {
  branches: (size) => ({
    schema: object({
      a: {
        oneOf: times(size, (n) => object({ t: text, [`x${n}`]: text }, { required: [`x${n}`] })),
      },
    }),
    value: { a: { t: 'typed', x1: 'v' } },
    typed: ['a', 't'],
  }),
  tagged: (size) => ({
    schema: object({
      a: {
        oneOf: times(size, (n) => object({ tag: { const: `k${n}` }, t: text, [`x${n}`]: text })),
      },
    }),
    value: { a: { tag: 'k1', t: 'typed' } },
    typed: ['a', 't'],
  }),
  /** Separate unions on one object. */
  unions: (size) => {
    const only = (key) => object({ [key]: text }, { required: [key] });
    const allOf = times(size, (n) => ({ oneOf: [only(`a${n}`), only(`b${n}`)] }));
    return {
      schema: object({ t: text }, { allOf }),
      value: { t: 'typed', ...entries(size, (n) => [`a${n}`, `v${n}`]) },
    };
  },
  members: (size) => ({
    schema: { allOf: [object({ t: text }), ...times(size, (n) => object({ [`p${n}`]: text }))] },
    value: { t: 'typed', ...entries(size, (n) => [`p${n}`, `v${n}`]) },
  }),
  /** One condition reads `t`, and each of the others a box of its own. */
  conditions: (size) => ({
    schema: object(
      { t: text, ...entries(size, (n) => [`p${n}`, { type: 'boolean' }]) },
      { allOf: [when('t', 'never', 'y'), ...times(size, (n) => when(`p${n}`, true, `x${n}`))] },
    ),
    value: {
      t: 'typed',
      ...entries(size, (n) => [`p${n}`, true]),
      ...entries(size, (n) => [`x${n}`, `v${n}`]),
    },
  }),
  /** Every condition reads the same key, and one of them holds. */
  cases: (size) => ({
    schema: object(
      { t: text, kind: text },
      { allOf: times(size, (n) => when('kind', `k${n}`, `x${n}`)) },
    ),
    value: { t: 'typed', kind: 'k1', x1: 'v' },
  }),
  documents: (size) => ({
    schema: object({ t: text, ...entries(size, (n) => [`d${n}`, { $ref: `urn:d:${n}` }]) }),
    value: { t: 'typed' },
    resolveRef: () => object(entries(20, (n) => [`s${n}`, { ...text }])),
  }),
};
