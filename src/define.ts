import { TieForm } from './elements/tie-form.js';

// Brings the types of the tags and events to a program that imports only this entry.
export type {} from './index.js';

const elements = { 'tie-form': TieForm };

for (const [tag, element] of Object.entries(elements)) {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
