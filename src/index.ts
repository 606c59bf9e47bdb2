export * from './functions.js';
export { TieBind, TieExchange, TieForm, TieOutput, TieResource } from './features/complete.js';
export { TieField } from './elements/tie-field.js';
