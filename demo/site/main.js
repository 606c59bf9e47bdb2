// What every page of the demo shares: the header, the listing of its sources, and Reset buttons.
// The site's server and its build bundle this as demo/site.js, with the list of examples.
import { showHeader } from './header.js';
import { manageReset } from './reset-buttons.js';
import { showSources } from './sources.js';

export function start(examples) {
  showHeader(examples);
  document.querySelectorAll('form').forEach(manageReset);
  document.querySelectorAll('[data-sources]').forEach(showSources);
}
