import './define.js';

export * from './index.js';
// A page with no build step has no other Lit to write a widget's template with.
export { html } from 'lit';
