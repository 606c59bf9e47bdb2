import { html } from 'lit';
import type { Field } from '../../../state/field.js';
import { createElement, setAttribute } from '../../../widgets/attributes.js';
import { MOST_MATCHES } from './search.js';

const FILTERS = ['required', 'changed', 'faulty'] as const;

export type FilterName = (typeof FILTERS)[number];

/** The search box, the filters and the number of matches. None of them belongs to the native form. */
export class Toolbar {
  readonly box = createElement('input', { type: 'search', class: 'tie-control', form: '' });
  readonly #ticks = FILTERS.map(() => createElement('input', { type: 'checkbox', form: '' }));

  constructor(changed: () => void) {
    this.box.oninput = changed;
    for (const tick of this.#ticks) tick.onchange = changed;
  }

  /** Those that are ticked. */
  get filters(): FilterName[] {
    return FILTERS.filter((_, index) => this.#ticks[index]!.checked);
  }

  clear(): void {
    this.box.value = '';
    for (const tick of this.#ticks) tick.checked = false;
  }

  /** There is a `count` of matches during a search. */
  render(root: Field, count: number | undefined): unknown {
    for (const name of ['aria-label', 'placeholder'])
      setAttribute(this.box, name, root.say('searchFields'));
    const filters = FILTERS.map(
      (name, index) =>
        html`<label class="tie-filter">${this.#ticks[index]} ${root.say(`filter.${name}`)}</label>`,
    );
    const key = count === MOST_MATCHES ? 'found.first' : count ? 'found' : 'found.none';
    const status = count === undefined ? '' : root.say(key, { limit: count });
    return html`<div class="tie-toolbar" @keydown=${keepEnter}>
      ${this.box} ${filters}<span role="status">${status}</span>
    </div>`;
  }
}

/** Enter in a box would submit the form. */
function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.preventDefault();
}
