import { TieBind } from '../../elements/tie-bind.js';
import type { Feature } from '../../model/features.js';
import { MarkupBinding, markupStyles } from './markup-binding.js';
import { outputFeature } from './output/printer.js';

/** `<tie-bind>`, with its `<tie-field>`s and `<tie-output>`s. */
export default {
  name: 'bind',
  includes: [outputFeature],
  styles: markupStyles,
  controllerFor: (element) => (element instanceof TieBind ? new MarkupBinding(element) : undefined),
  formHooks: (form) => (form instanceof TieBind ? form.binding : undefined),
} satisfies Feature;
