import fc from 'fast-check';

const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });

const scalar = fc.constantFrom(
  { type: 'string' },
  { type: 'string', minLength: 2, maxLength: 3 },
  { type: 'string', pattern: '^a' },
  { type: ['string', 'null'], minLength: 2 },
  { type: 'number', maximum: 5 },
  { type: 'integer', minimum: 2, default: 3 },
  { type: 'boolean' },
  { enum: ['a', 'b', 1] },
  { oneOf: [{ const: 'a' }, { const: 'b' }] },
  { type: ['string', 'number'], minLength: 2, minimum: 2 },
  { anyOf: [{ type: 'boolean' }, { type: 'integer', minimum: 2 }, { type: 'null' }] },
  {},
);

const unionKeyword = fc.constantFrom('oneOf', 'anyOf');
const closed = (properties, required) =>
  object(properties, { required, additionalProperties: false });

const { schema } = fc.letrec((tie) => {
  const inner = tie('schema');
  const pair = (make) => fc.tuple(inner, inner, unionKeyword).map((all) => make(...all));
  return {
    schema: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      scalar,
      fc
        .tuple(inner, inner, fc.subarray(['a', 'b']))
        .map(([a, b, required]) => object({ a, b }, { required })),
      fc
        .tuple(inner, fc.constantFrom({}, { minItems: 1, maxItems: 2 }, { uniqueItems: true }))
        .map(([items, rest]) => ({ type: 'array', items, ...rest })),
      pair((a, b) => ({ type: 'array', prefixItems: [a, b], items: false })),
      inner.map((each) => ({
        type: 'object',
        additionalProperties: each,
        propertyNames: { maxLength: 3 },
        maxProperties: 2,
      })),
      pair((a, b) => ({ allOf: [object({ a }, { required: ['a'] }), object({ b })] })),
      pair((a, b, of) => ({ [of]: [closed({ a }, ['a']), closed({ b }, ['b'])] })),
      pair((a, b, of) => ({ [of]: [{ type: 'array', items: a }, object({ b })] })),
      pair((a, b, of) => ({
        [of]: [
          object({ tag: { const: 'a' }, a }, { required: ['tag', 'a'] }),
          object({ tag: { const: 'b' }, a: b }, { required: ['tag'] }),
        ],
      })),
      pair((a, b) =>
        object(
          { on: { type: 'boolean' } },
          {
            if: { properties: { on: { const: true } }, required: ['on'] },
            then: { properties: { a }, required: ['a'] },
            else: { properties: { b }, not: { required: ['a'] } },
          },
        ),
      ),
      pair((a, b) => object({ a, b }, { dependentRequired: { a: ['b'] } })),
      pair((a, b) => object({ a }, { dependentSchemas: { a: { properties: { b } } } })),
      pair((a, b, of) => object({ a, b }, { [of]: [{ required: ['a'] }, { required: ['b'] }] })),
      fc.constant({ $ref: '#/$defs/node' }),
    ),
  };
});

/** Schemas in which any keyword may stand inside any other. No value fits two branches. */
export const arbitrarySchema = fc.tuple(schema, schema).map(([a, b]) =>
  object(
    { a, b },
    {
      required: ['a'],
      $defs: {
        node: object({ a: { type: 'string' }, b: { $ref: '#/$defs/node' } }, { required: ['a'] }),
      },
    },
  ),
);
