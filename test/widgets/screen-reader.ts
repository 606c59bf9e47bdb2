import { expect } from 'chai';

// What assistive technology makes of a page, shadow trees included.

/** Every element below a root, in shadow trees too. */
export function allElements(root) {
  const inside = [...(root.shadowRoot?.children ?? []), ...root.children];
  return inside.flatMap((element) => [element, ...allElements(element)]);
}

function spokenText(node) {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.ariaHidden === 'true' || node.localName === 'style')
    return '';
  if (node.matches('input, select, textarea')) return '';
  const slotted = node.assignedNodes?.();
  return [...(slotted?.length ? slotted : (node.shadowRoot ?? node).childNodes)]
    .map(spokenText)
    .join('');
}

const say = (nodes) => [...(nodes ?? [])].map(spokenText).join(' ').replace(/\s+/g, ' ').trim();

function nameOf(element) {
  const legend = element.localName === 'fieldset' && element.querySelectorAll(':scope > legend');
  return (
    say(element.ariaLabelledByElements) ||
    element.getAttribute('aria-label') ||
    say(legend || element.labels)
  );
}

/** What is said when the focus reaches a control, or enters a group. */
export function spoken(element) {
  return {
    name: nameOf(element),
    description: say(element.ariaDescribedByElements),
    required: element.getAttribute('aria-required') === 'true' || element.required === true,
    invalid: element.getAttribute('aria-invalid') === 'true',
  };
}

/** The innermost control or group with a name: in a custom element, the one that takes the focus. */
export function announcedAs(root, name) {
  const elements = allElements(root).filter((element) => element.role !== 'listbox');
  const found = elements.findLast((element) => nameOf(element) === name);
  if (found) return found;
  const names = elements.map(nameOf).filter(Boolean);
  throw new Error(`Nothing is announced as "${name}". There are: ${names.join(', ')}`);
}

/** The element that has the focus, however deep in shadow trees. */
export function focused() {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

let axeLoaded;

/** Fails on any violation that axe-core finds inside an element. */
export async function expectAccessible(element) {
  await (axeLoaded ??= new Promise((onload, onerror) => {
    const src = '/node_modules/axe-core/axe.min.js';
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  }));
  const { violations } = await window.axe.run(element, {
    preload: false,
    resultTypes: ['violations'],
  });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect(found, found.join('\n')).to.eql([]);
}
