import { FormElement } from '../../elements/form-element.js';
import type { TieExchange } from '../../elements/tie-exchange.js';
import { stepsOf, type Role } from '../../exchange/roles.js';
import { nameOfModel } from '../../exchange/step.js';
import { didYouMean } from '../../model/errors/did-you-mean.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import type { ModelSource } from '../../model/model-names.js';
import { toModel } from '../../model/to-model.js';
import { drawn } from '../../widgets/controls/custom-control.js';
import { isFormFor } from './parties.js';

// Which elements a `<tie-exchange>` joins, and which events set it off.

const BUTTONS = 'button, [role=button], [type=button], [type=submit], [type=image]';
const CONTROLS = 'input, select, textarea, label, a[href], summary';

/** How long a run waits, in milliseconds, for an element that may or may not be a party. */
const PATIENCE = 2000;
/** The elements that have been waited for in vain. */
const overdue = new WeakSet<Element>();

function wordsOf(list: string): string[] {
  return list.match(/[^\s,]+/g) ?? [];
}

/** The elements with the listed ids, else those inside that declare the model, once they are ready. */
export async function findParties(
  host: Element,
  role: Role,
  ids: string | undefined,
  model: ModelSource,
): Promise<Element[]> {
  const declares = (element: Element): boolean => stepsOf(element, role, model).length > 0;
  const listed =
    typeof ids === 'string' ? wordsOf(ids).map((id) => byId(host, id, role)) : undefined;
  const inside = (): Element[] =>
    [...host.querySelectorAll('*')].filter(
      (element) => ownerOf(element) === host && !element.closest('.tie-field'),
    );
  // An icon in the button is no party, and need never be defined.
  const unknown = (listed ?? inside().filter((element) => !element.closest(BUTTONS))).filter(
    (element) => !element.matches(':defined') && !declares(element),
  );
  await Promise.all(unknown.map(listed ? drawn : drawnSoon));
  const found = listed ?? inside().filter(declares);
  await Promise.all(found.map((party) => (party as Partial<FormElement>).updateComplete));
  if (listed) return listed;

  const evident = found.filter(
    (party) => !(party instanceof FormElement) || isFormFor(party, toModel(model)),
  );
  if (found.length) return evident.length ? evident : found;
  const attribute = role === 'source' ? 'from' : 'to';
  const message = `Nothing inside <tie-exchange> is a ${role} for ${nameOfModel(model)}. Put one there, or give its id in "${attribute}".`;
  throw new FormtieError('undeclared-model', message);
}

async function drawnSoon(element: Element): Promise<void> {
  if (overdue.has(element)) return;
  await Promise.race([drawn(element), new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
  overdue.add(element);
}

function byId(host: Element, id: string, role: Role): Element {
  const root = host.getRootNode() as Document;
  const element = root.querySelector(`#${CSS.escape(id)}`);
  if (element) return element;
  const known = Array.from(root.querySelectorAll('[id]:not([id^=tie-])'), (other) => other.id);
  throw new FormtieError('unknown-id', `No ${role} has the id "${id}".${didYouMean(id, known)}`);
}

function ownerOf(element: Element): Element | null | undefined {
  return element.parentElement?.closest('tie-exchange');
}

/** The events to listen for, given the `on` attribute. */
export function eventsFor(on: string): string[] {
  const twins: Record<string, string | undefined> = { input: 'tie-change', submit: 'tie-submit' };
  return wordsOf(on).flatMap((type) => [type, twins[type] ?? type]);
}

/** Whether an event is meant for an exchange. */
export function isTrigger(
  event: Event,
  route: EventTarget[],
  host: TieExchange,
  isStale: boolean,
): boolean {
  const path = route.filter((node): node is Element => 'localName' in node);
  const ids = wordsOf(host.from ?? '');
  const isListed = (element: Element): boolean => ids.includes(element.id);
  if (event.type === 'click')
    return path.includes(host) && isButtonClick(path.slice(0, path.indexOf(host)), host);
  const target = (event.target ?? path[0]) as Element;
  if (event.type === 'submit') {
    const isAround = target.contains(host) || [...target.querySelectorAll('[id]')].some(isListed);
    if (isAround) return true;
  }
  // A form tells of its own changes and submits, more exactly than its controls do.
  const form = path.find((element) => element instanceof FormElement);
  if (event.type === 'tie-submit' && form?.closest('form')) return false;
  const source = path.findIndex(ids.length ? isListed : (element) => element === host);
  // Text that the object would not take changes nothing, but decides whether the result stands.
  if (event.type === 'input' && form && path.indexOf(form) <= source)
    return isStale || Boolean(form.session?.findings.invalid.size);
  return source >= 0 || (event.type !== 'tie-change' && !form && path.includes(host));
}

/** A click on a source's own controls, or on a form's Add button, asks for no result. */
function isButtonClick(inner: Element[], host: Element): boolean {
  if (inner.some((element) => element.matches('tie-exchange, .tie-field, [type=reset]')))
    return false;
  if (inner.some((element) => element.matches(BUTTONS))) return true;
  return (
    !inner.length ||
    !(host.querySelector(BUTTONS) ?? inner.some((element) => element.matches(CONTROLS)))
  );
}
