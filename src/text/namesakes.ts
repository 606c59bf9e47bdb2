interface WithOptions<Choice> {
  readonly choices: readonly Choice[] | undefined;
  serialize(value: unknown): string;
}

/** A field's choices as they are typed. Namesakes are told apart by their values. */
export function typedChoices<Choice extends { value: unknown; label: string }>(
  field: WithOptions<Choice>,
): Choice[] {
  const { choices = [] } = field;
  const shared = new Map<string, boolean>();
  for (const { label } of choices) shared.set(label, shared.has(label));
  return choices.map((choice) => {
    const { value, label } = choice;
    return shared.get(label)
      ? { ...choice, label: `${label} (${field.serialize(value)})` }
      : choice;
  });
}
