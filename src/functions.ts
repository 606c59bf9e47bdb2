// The API but for the elements, which `index.ts` and `api.ts` each add in their own way.
export { createValue } from './model/create-value.js';
export { describe } from './model/describe.js';
export { field } from './model/field.js';
export { FormtieError } from './model/errors/formtie-error.js';
export type { Model } from './model/model.js';
export type { Choice, FieldOptions, RuleContext } from './model/options.js';
export type { Path, PathOf } from './model/values/path.js';
export { registerModel, type ModelSource, type ValueOf } from './model/model-names.js';

export { registerMessages, type Messages } from './validation/catalogue.js';
export type { Issue } from './validation/issue.js';

export { registerType } from './model/classes/registered-types.js';
export { fromJson } from './mapping/json/from-json.js';
export { toJson } from './mapping/json/to-json.js';
export { mapping, type Mapping } from './mapping/mapping.js';
export { merge } from './mapping/merge.js';
export { flattening, snakeCase } from './mapping/defining/naming.js';
export type { Naming } from './model/options.js';
export type { MappingOptions, MergeOptions } from './mapping/defining/options.js';
export { MappingRegistry, mappings, registerConverter } from './mapping/registry.js';

export { exchange } from './exchange/exchange.js';
export { loadModifiers } from './exchange/load-modifiers.js';
export { registerModifier } from './exchange/modifiers.js';
export { declareSource, declareTarget, source, target } from './exchange/roles.js';
export type { ExchangeContext } from './exchange/step.js';

export type { Field } from './state/field.js';
export { observe, raw } from './state/observe.js';

export type { Layout } from './elements/layout.js';
export { WidgetFactory, widgets } from './widgets/widget-factory.js';
export type { ControlWidget, TemplateWidget, Widget } from './widgets/widget.js';

export type {} from './elements/events.js';
