import { html, nothing } from 'lit';
import type { Field } from '../../../state/field.js';
import { focusWithin } from '../../../widgets/focus.js';
import { isShown, titleOf } from '../../../widgets/view-hooks.js';
import { closingOf } from '../../widgets/groups/closing.js';
import { elementOf, fieldLink } from '../../widgets/groups/views.js';

/** Links to the groups at the top of a form, and under an open one to the groups in it. */
export function outline(root: Field): unknown {
  const links = linksIn(root);
  return links && html`<nav class="tie-outline" aria-label=${root.say('outline')}>${links}</nav>`;
}

function linksIn(outer: Field): unknown {
  const groups = outer.children.filter(
    (field) => field.isGroup && field.role === 'property' && isShown(field) && !field.suspended,
  );
  if (!groups.length) return undefined;
  const items = groups.map((group) => {
    const inner = !outer.parent && closingOf(group.session).isOpen(group) && linksIn(group);
    return html`<li>${fieldLink(group, titleOf(group), () => goTo(group))}${inner || nothing}</li>`;
  });
  return html`<ul>
    ${items}
  </ul>`;
}

function goTo(group: Field): void {
  const closing = closingOf(group.session);
  closing.uncover([group]);
  closing.setOpen(group, true);
  group.session.flush();
  const element = elementOf(group);
  if (!element || !focusWithin(element)) group.focus();
  element?.scrollIntoView({ block: 'start' });
}
