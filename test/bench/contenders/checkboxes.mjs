/** Asks for checkboxes, under this keyword, from a library that would give booleans a `<select>`. */
export function withCheckboxes(schema, keyword) {
  if (schema.type === 'boolean') schema[keyword] = 'checkbox';
  if (schema.items) withCheckboxes(schema.items, keyword);
  for (const member of Object.values(schema.properties ?? {})) withCheckboxes(member, keyword);
  return schema;
}
