import type { ReactiveElement } from 'lit';
import { attempt } from '../../model/errors/attempt.js';
import { EVERYDAY_FORMATS } from '../../model/everyday-formats.js';
import { APPLICATORS, SCHEMA_MAPS } from '../../model/json-schema/subschemas.js';
import { Model } from '../../model/model.js';
import { alternativesOf, NEVER, type SchemaNode } from '../../model/schema-node.js';
import { isOfKind } from '../../model/shape.js';
import { dataKeys } from '../../model/values/data.js';
import type { Edit } from '../../state/edit.js';
import type { Field } from '../../state/field.js';
import { hasLongNumbers, hasNotedDigits } from '../../state/json/exact-json.js';
import { isMultiChoice } from '../../state/text/field-wording.js';
import { choosesWholes } from '../../validation/check.js';
import { mainName } from '../../widgets/built-in/index.js';
import type { FormElement } from '../form-element.js';
import { isReturnVisit } from '../page/keeping.js';
import type { ModelRequest } from './model-loader.js';

// The words by which a form calls for features. `features/table.ts` says which each one loads.
// None of them asks whether a feature would do anything: in doubt, it is loaded.

/** The keywords that hold schemas, and that the core follows by itself. */
const CORE_APPLICATORS = ['properties', 'items', 'prefixItems', 'allOf'];
const OTHER_APPLICATORS = [...APPLICATORS, ...SCHEMA_MAPS].filter(
  (keyword) => !CORE_APPLICATORS.includes(keyword),
);

/** Its tag, the properties that are set, the types of its scripts, and how it came to be there. */
export function* elementTriggers(form: FormElement, inlineValue = ''): Generator<string> {
  yield form.trigger;
  for (const name of (form.constructor as typeof ReactiveElement).elementProperties.keys())
    if (Reflect.get(form, name)) yield `[${String(name)}]`;
  for (const child of form.children)
    if (child.localName === 'script') yield (child as HTMLScriptElement).type;
  if (form.lifecycle.original) yield 'copied form';
  if (isReturnVisit()) yield 'return visit';
  if (form.controller.given.isImmutable) yield 'frozen value';
  if (hasNotedDigits() || hasLongNumbers(inlineValue)) yield 'long number';
}

/** For a model that can't be read yet: all that it might call for. */
export function* unreadTriggers({ model, src }: ModelRequest): Generator<string> {
  yield 'unread schema';
  // JSON has no functions.
  if (model) yield 'unread code';
  else if (src && !/^[^?#]*\.json([?#]|$)/i.test(src)) yield 'YAML file';
}

/** The keywords, the options and the widgets of one model, but not those of its members. */
export function* modelTriggers(model: Model): Generator<string> {
  const { kind, options } = model;
  if (kind === 'never') return;
  for (const [keyword, value] of model.nodes.flatMap(Object.entries)) {
    // A closed object needs nothing until a value has a key too many.
    if (value === undefined || (value === NEVER && keyword === 'additionalProperties')) continue;
    yield OTHER_APPLICATORS.includes(keyword) ? 'subschema' : keyword;
    if (typeof value === 'function') yield `${keyword}()`;
  }
  for (const name of [kind, options.format, options.widget]) if (name) yield mainName(name);
  if (isMultiChoice(model)) yield 'checkboxes';
  if (options.format && !EVERYDAY_FORMATS.has(options.format)) yield 'other format';
  const isOpen = kind === 'any' ? !model.isInferred : kind === 'object' && model.freeForm;
  if (isOpen || choosesWholes(model)) yield 'open type';
}

/** What shows only once a field has been read. The form is open meanwhile. */
export function* fieldTriggers({ model, value, container }: Field, edit: Edit): Generator<string> {
  // The parser is large, and the help can be read as plain text until it has come.
  if (model.options.markdown) yield 'Markdown help';
  if (value === undefined) return;
  if (model.isHinted && !isOfKind(value, model.type)) yield 'unexpected value';
  const mayHaveNewKeys = container && model.open && edit.by !== 'user';
  if (mayHaveNewKeys && dataKeys(container).some((key) => !model.declares(key)))
    yield 'unexpected value';
}

/** A cyclic sample has members without end. Those beyond this many are met when their fields are read. */
const MAX_SAMPLED = 1000;

/** A model, and that of every member that it can have. */
export function modelsWithin(top: Model): Model[] {
  const models = new Set([top]);
  const seen = new Set<SchemaNode>();
  // A member's error is reported when it is opened.
  const add = (find: () => Model): unknown => attempt(() => models.add(find()));
  for (const model of models) {
    if (model.options.native && models.size > MAX_SAMPLED) continue;
    // The same nodes can come in countless combinations.
    const nodes = model.nodes.filter((node) => !seen.has(node) && seen.add(node));
    for (const node of nodes) {
      for (const key in node.properties) add(() => model.child(key));
      for (const key of node.required ?? []) add(() => model.child(key));
      for (let index = 0; model.kind === 'array' && index <= model.slots; index++)
        add(() => model.child(index));
      const others = Object.values(node.patternProperties ?? {})
        .concat(node.additionalProperties ?? [], node.unevaluatedProperties ?? [])
        .concat(alternativesOf({ ...node, allOf: undefined, link: undefined }));
      for (const other of others) add(() => Model.of(other));
    }
  }
  return [...models];
}
