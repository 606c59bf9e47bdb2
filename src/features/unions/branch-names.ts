import { labelFor } from '../../model/label.js';
import { Model } from '../../model/model.js';
import type { SchemaNode } from '../../model/schema-node.js';
import type { Field } from '../../state/field.js';
import { nameOf } from '../../state/text/field-wording.js';
import type { Branch } from './union.js';

/** How many members or choices a name lists, and how many lists deep it looks. */
const MOST_LISTED = 3;
const LONGEST_NAME = 50;

/** What a chooser calls the branches: each takes the first of its names that no other one has. */
export function branchNames(field: Field, branches: readonly Branch[]): string[] {
  const models = branches.map(({ source }) => Model.of(source));
  const shared = new Set(models[0]?.keys.filter((key) => models.every((one) => one.shows(key))));
  const candidates = branches.map(({ source }) => candidatesFor(field, source, shared));
  const isShared = new Map<string, boolean>();
  for (const own of candidates)
    for (const name of new Set(own)) isShared.set(name, isShared.has(name));
  return candidates.map(
    (own, index) =>
      own.find((name) => !isShared.get(name)) ??
      field.say('item', { label: own[0], number: index + 1 }),
  );
}

/** The names that a branch could go by, the best first. `shared` has the keys that all branches show. */
function candidatesFor(field: Field, source: SchemaNode, shared: ReadonlySet<string>): string[] {
  const { translate } = field.session.wording;
  const model = Model.of(source);
  const { label, description, format, examples } = model.options;
  const example = examples?.[0] ?? model.options.default;
  // Several definitions that are merged have no one name.
  const definition = source.allOf?.length === 1 && labelFor(model.options.definition ?? '');
  const ownKeys = model.keys
    .filter((key) => model.shows(key) && !shared.has(key))
    .sort((a, b) => Number(model.requires(b)) - Number(model.requires(a)));
  const kind = kindName(field, model, 0);
  return [
    label && translate(label),
    model.kind === 'object' && definition,
    listed(ownKeys.map((key) => translate(model.child(key).options.label ?? labelFor(key)))),
    kind,
    definition,
    format && `${kind} (${format})`,
    kindName(field, model, MOST_LISTED),
    description && shortened(translate(description)),
    /^(string|number)$/.test(typeof example) &&
      shortened(field.say('kind.example', { label: kind, limit: example })),
  ].filter((name): name is string => Boolean(name));
}

/** "Text", "on, off", "Text / Number", or with some depth "List (Text)". */
function kindName(field: Field, model: Model, depth: number): string {
  const { kind, choices, types, options } = model;
  const { translate } = field.session.wording;
  if (kind === 'null') return field.say('null');
  if (kind === 'enum' && choices) {
    return listed(
      choices.map(
        ({ value, label }) => translate(label) || nameOf(field, value) || field.say('kind.blank'),
      ),
    );
  }
  if (kind === 'object' && model.open && !model.keys.length) return field.say('kind.record');
  const inner = options.oneOf ?? options.anyOf ?? types?.map((type) => ({ type: [type] }));
  if (kind === 'any' && inner) {
    return [...new Set(inner.map((node) => kindName(field, Model.of(node), depth)))].join(' / ');
  }
  const name = field.say(`kind.${kind === 'bigint' ? 'integer' : kind}`);
  if (kind !== 'array' || !depth) return name;
  const item = model.child(0);
  const own =
    item.options.label ?? (item.kind === 'object' && labelFor(item.options.definition ?? ''));
  return `${name} (${own ? translate(own) : kindName(field, item, depth - 1)})`;
}

function listed(names: readonly string[]): string {
  return names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? '…' : '');
}

function shortened(text: string): string {
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
}
