import { showCode } from './code.js';
import { element } from './element.js';

/** Lists the files that an element's `data-sources` names, with the first one open. */
export function showSources(section) {
  section.append(element('h2', {}, 'Source'));
  const files = section.dataset.sources.trim().split(/\s+/);
  files.forEach(async (file, index) => {
    const pre = element('pre', { tabIndex: 0 });
    section.append(element('details', { open: index === 0 }, element('summary', {}, file), pre));
    const response = await fetch(`${file}?source`);
    showCode(pre, await response.text());
  });
}
