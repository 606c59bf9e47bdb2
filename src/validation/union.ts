import { Model } from '../model/model.js';
import type { Choice } from '../model/options.js';
import { expand, type Part } from '../model/part.js';
import { namedChoices } from '../model/shape.js';
import { fingerprint } from './json-copy.js';

export interface Branch {
  /** As the schema has it. */
  source: Part;
  /** What choosing it adds to the model. */
  part: Part;
}

/** How a form presents a union. */
export type Union =
  | { style: 'chooser'; branches: Branch[]; exclusive: boolean }
  | { style: 'tagged'; branches: Branch[]; key: string; tags: Part; demand: Part; whole: Part }
  | { style: 'constraints'; part: Part };

const unions = new WeakMap<Model, Map<readonly Part[], Union>>();
const branchLists = new WeakMap<readonly Part[], Branch[]>();

/** Works out what a `oneOf` or `anyOf` means, given what else is known of the value. */
export function unionOf(context: Model, sources: readonly Part[], exclusive: boolean): Union {
  const known = unions.get(context) ?? new Map<readonly Part[], Union>();
  if (!known.has(sources))
    unions.set(context, known.set(sources, classify(context, sources, exclusive)));
  return known.get(sources)!;
}

function classify(context: Model, sources: readonly Part[], exclusive: boolean): Union {
  const branches = branchesOf(sources, exclusive).filter(
    ({ source }) => context.with(source).type !== 'never',
  );
  const filled = branches.filter(({ source }) => context.with(source).type !== 'null');
  const models = filled.map(({ source }) => Model.of(source));
  const type = commonType(filled.map(({ source }) => context.with(source)));
  const key = type === 'object' && models[0]!.keys.find((name) => tellsApart(models, name));
  if (key) {
    const choices = models.flatMap((model) =>
      namedChoices(model.child(key), model.options.label ?? '')!,
    );
    const inContext: readonly Choice[] | undefined = context.declares(key)
      ? context.child(key).choices
      : undefined;
    const properties = Object.create(null) as Record<string, Part>;
    const advisory = models[0]!.options.advisory;
    properties[key] = {
      options: context.child(key).options.options ?? inContext ?? choices,
      enum: choices.map(({ value }) => value),
      advisory,
    };
    const typed = models.every((model) => model.types)
      ? ['object', 'null'].slice(0, context.nullable ? 2 : 1)
      : undefined;
    return {
      style: 'tagged',
      branches: filled,
      key,
      tags: { properties, settles: sources, type: typed },
      demand: { required: [key] },
      whole: exclusive ? { oneOf: sources } : { anyOf: sources },
    };
  }
  if (filled.length && !(type && models.every((model) => onlyConstrains(context, model, type)))) {
    return { style: 'chooser', branches, exclusive };
  }
  const part: Part = {};
  if (type && models.every((model) => model.types))
    part.type = context.nullable ? [type, 'null'] : [type];
  const suggested = models.flatMap((model) => model.choices ?? []).map(({ value }) => value);
  if (suggested.length) part.examples = suggested;
  return { style: 'constraints', part };
}

function branchesOf(sources: readonly Part[], exclusive: boolean): Branch[] {
  let branches = branchLists.get(sources);
  if (!branches) {
    // Fitting the chosen branch and no other is fitting both it and the `oneOf`.
    const notOne: Part = { not: { oneOf: sources } };
    branches = sources.map((source) => {
      const part: Part = { allOf: [source], settles: sources, advisory: source.advisory };
      if (exclusive) part.not = { allOf: [source, notOne] };
      return { source, part };
    });
    branchLists.set(sources, branches);
  }
  return branches;
}

function commonType(models: readonly Model[]): string | undefined {
  const types = new Set(models.map(({ type }) => type));
  if (types.has('number')) types.delete('integer');
  const [type] = types;
  return types.size === 1 && /^(string|number|integer|boolean|object|array)$/.test(type!)
    ? type
    : undefined;
}

/** Whether each branch allows values of its own at a key. */
function tellsApart(models: readonly Model[], key: string): boolean {
  const lists = models.map((model) => model.declares(key) && model.child(key).choices);
  const tags = lists.flatMap((choices) => choices || []).map(({ value }) => fingerprint(value));
  return lists.length > 1 && lists.every(Boolean) && new Set(tags).size === tags.length;
}

/** Whether a branch needs no controls but those that are there anyway. */
function onlyConstrains(context: Model, branch: Model, type: string): boolean {
  const parts = expand(branch.roots);
  if (type === 'array') {
    return Boolean(context.options.items) || !parts.some((part) => part.items ?? part.prefixItems);
  }
  return (
    type !== 'object' ||
    parts.every(
      (part) =>
        [...Object.keys(part.properties ?? {}), ...(part.required ?? [])].every((key) =>
          context.declares(key),
        ) &&
        !part.patternProperties &&
        (!part.additionalProperties || part.additionalProperties.kind === 'never'),
    )
  );
}

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];
const TYPE_BRANCHES = TYPES.map((type): Branch => {
  const source = { type: [type] };
  return { source, part: source };
});

/** The choice of a type, for a list of types or for any JSON value. */
export function typeBranches({ types, nullable }: Model): Branch[] {
  return TYPE_BRANCHES.filter((_, index) => {
    const type = TYPES[index]!;
    if (!types) return type !== 'integer';
    return type === 'null' ? nullable : (types as string[]).includes(type);
  });
}
