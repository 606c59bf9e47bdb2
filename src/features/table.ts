import type { LazyFeature } from '../model/features.js';

/**
 * @internal Every feature, and what makes `formtie/auto` import it. A trigger is a `<tag>`, a form's
 * `[property]`, a keyword or option of the model, a widget's name, or a phrase that the core uses
 * where it meets something that it can't handle. `elements/opening/triggers.ts` gathers most of them.
 * Requests go out in this order, so the features that most schemas need come first.
 */
// prettier-ignore
export const lazyFeatures: Record<string, LazyFeature> = {
  models: { load: () => import('./models/index.js'), when: ['reader', 'class', 'sampled', 'infer', 'unread schema', '<tie-bind>'] },
  unions: { load: () => import('./unions/index.js'), when: ['subschema', 'other format', 'open type', 'unexpected value', 'unread schema'] },
  rules: { load: () => import('./rules/index.js'), when: ['validate()', 'options()', 'standard', 'unread code'] },
  widgets: { load: () => import('./widgets/index.js'), when: ['accept', 'maxSize', 'rowTitle', 'collapsed', 'drag', '[explorer]', 'other text', 'unread schema'],
    widgets: ['range', 'switch', 'radios', 'checkboxes', 'search', 'combobox', 'tags', 'file', 'json'] },
  numbers: { load: () => import('./numbers/index.js'), when: ['display', 'scale', 'numeral', 'scalar', 'long number', 'unread schema'] },
  layout: { load: () => import('./layout/index.js'), when: ['[layout]', '[explorer]', 'application/layout+json'] },
  markdown: { load: () => import('./markdown/index.js'), when: ['[markdown]', 'Markdown help'] },
  yaml: { load: () => import('./yaml/index.js'), when: ['YAML file'] },
  immutable: { load: () => import('./immutable/index.js'), when: ['[immutable]', 'frozen value'] },
  unsaved: { load: () => import('./unsaved/index.js'), when: ['[draft]', '[warnUnsaved]', 'return visit', 'copied form', 'newer baseline'] },
  bind: { load: () => import('./bind/index.js'), when: ['<tie-bind>', '<tie-output>'] },
  exchange: { load: () => import('./exchange/index.js'), when: ['<tie-exchange>'] },
  resource: { load: () => import('./resource/index.js'), when: ['<tie-resource>'] },
  mapping: { load: () => import('./mapping/index.js'), when: ['mapped record'] },
};
