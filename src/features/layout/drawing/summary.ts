import { html, nothing, render } from 'lit';
import type { Field } from '../../../state/field.js';
import { issuesOf } from '../../../state/issues/visible-issues.js';
import { createElement, setAttribute } from '../../../widgets/attributes.js';
import { titleOf } from '../../../widgets/view-hooks.js';
import { fieldLink } from '../../widgets/groups/views.js';
import { byPosition, goTo, type Spot } from './panel-issues.js';

/** The list of a form's issues, each a link to its field. */
export class Summary {
  readonly element = createElement('div', { class: 'tie-summary', role: 'group', hidden: '' });

  constructor(readonly root: Field) {}

  update(spots: readonly Spot[]): void {
    const links = [...spots].sort(byPosition).flatMap(linksTo);
    const title = links.length ? this.root.say('summary', { limit: links.length }) : '';
    this.element.toggleAttribute('hidden', !links.length);
    setAttribute(this.element, 'aria-label', title);
    render(
      links.length
        ? html`<p>${title}</p>
            <ul>
              ${links}
            </ul>`
        : nothing,
      this.element,
    );
  }
}

function linksTo({ field, shownBy }: Spot): unknown[] {
  const label = fullLabel(field);
  return issuesOf(field).map(({ message }) => {
    const text = label ? field.say('located', { label, message }) : message;
    return html`<li>${fieldLink(shownBy, text, () => goTo([field]))}</li>`;
  });
}

/** Out of its place, "City" needs "Address" before it. A row's label already says which list. */
function fullLabel(field: Field): string {
  const { parent, role } = field;
  const label = titleOf(field);
  const outer = role === 'item' ? parent!.parent : parent;
  return outer?.parent ? `${fullLabel(outer)} › ${label}` : label;
}
