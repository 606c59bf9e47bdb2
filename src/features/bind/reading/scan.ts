import { FormElement } from '../../../elements/form-element.js';
import { PathElement } from '../../../elements/path-element.js';
import { PLACEHOLDER } from '../../../elements/placeholder.js';
import { lazyWidgets } from '../../../model/features.js';
import { toKeys, type Path } from '../../../model/values/path.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';
import type { ViewContext } from '../../../widgets/view-hooks.js';
import { declarationOf, isChoice } from '../binding/control-widgets.js';
import type { Named } from '../paths.js';

/** What there is to bind in an element's instance idup. */
export interface Markup {
  controls: Named[];
  /** Boxes that share a name but not a value, so that binding them would lose one. */
  clashes: Named[];
  /** The places marked for issues. */
  slots: Named[];
  /** `<tie-field>` and `<tie-output>`. */
  guests: PathElement[];
  /** The tags of the elements that can't be judged until they are defined. */
  awaited: Set<string>;
}

/** Matches every element that `scan` may take an interest in. */
export const NOTABLE = '[name], [path], [data-tie-issue], option, tie-field, tie-output';
const FOREIGN = `tie-bind, tie-form, [data-tie-ignore], ${PLACEHOLDER}`;

/** Whether an element is out of a binder's reach, or in markup that something else looks after. */
export function isForeign(element: Element, binder: Element): boolean {
  for (let at: Element | null = element; at && at !== binder; at = at.parentElement) {
    if (at instanceof FormElement || at instanceof PathElement || at.matches(FOREIGN)) return true;
  }
  return false;
}

/** Finds a form's own controls. Their names may start with its own name. */
export function scan(binder: FormElement, isList: (path: Path) => boolean): Markup {
  const found: HTMLElement[] = [];
  const markup: Markup = { controls: [], clashes: [], slots: [], guests: [], awaited: new Set() };
  const visit = (parent: Element): void => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      const element = child as HTMLElement;
      if (element instanceof FormElement || element.matches(FOREIGN)) continue;
      const place = element.getAttribute('data-tie-issue');
      if (place !== null) markup.slots.push({ element, path: pathOf(place, binder.name) });
      if (element instanceof PathElement) markup.guests.push(element);
      else if (element.getAttribute('name') && isControl(element, binder.context))
        found.push(element);
      else {
        if (isCustom(element) && element.matches(`:is(${NOTABLE}):not(:defined)`)) {
          markup.awaited.add(element.localName);
        }
        visit(element);
      }
    }
  };
  visit(binder);

  const nameOf = (element: Element): string => element.getAttribute('name')!;
  const chosen = new Set(found.filter(isChoice).map(nameOf));
  const counts = new Map<string, number>();
  for (const element of found) {
    let name = nameOf(element);
    // Servers put a hidden input beside a checkbox, so that something is posted when it is unticked.
    if (element.matches('[type=hidden]') && chosen.has(name)) continue;
    if (element.matches('[multiple], [type=checkbox]') || isCustom(element)) {
      name = name.replace(/\[\]$/, '');
    } else if (
      element.localName !== 'output' &&
      !name.endsWith('[]') &&
      isList(pathOf(name, binder.name))
    ) {
      // Some servers take a list from a repeated name, without brackets.
      name += '[]';
    }
    // Each `tags[]` is the next row.
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    markup.controls.push({ element, path: pathOf(name.replace('[]', `[${count}]`), binder.name) });
  }
  return markup;
}

/** Moves the boxes whose markup gives one path several values from `controls` to `clashes`. */
export function setClashesAside(markup: Markup): void {
  const texts = new Map<string, string>();
  const clashing = new Set<string>();
  for (const { element, path } of markup.controls) {
    const { defaultValue, type } = element as HTMLInputElement;
    if (!defaultValue || !element.matches('input, textarea') || isChoice(element)) continue;
    // A hidden input's attribute follows its value, and so is no match for a box's.
    const id = `${type === 'hidden'} ${String(path)}`;
    if ((texts.get(id) ?? defaultValue) !== defaultValue) clashing.add(String(path));
    texts.set(id, defaultValue);
  }
  markup.clashes = markup.controls.filter(({ path }) => clashing.has(String(path)));
  markup.controls = markup.controls.filter(({ path }) => !clashing.has(String(path)));
}

function isControl(element: HTMLElement, { widgets, loadWidget }: ViewContext): boolean {
  const { localName, type = '', constructor } = element as HTMLInputElement;
  if (/^(submit|reset|button|image)$/.test(type)) return false;
  if (!isCustom(element)) return /^(input|select|textarea|output)$/.test(localName);
  if (!element.matches(':defined')) return false;
  // It may be an adapted copy of a built-in widget, which has no tag until that is imported.
  const [pending] = lazyWidgets();
  if (pending) {
    loadWidget(pending);
    return false;
  }
  return (
    Boolean(declarationOf(element, widgets)) ||
    'value' in element ||
    ('formAssociated' in constructor && 'checked' in element)
  );
}

function pathOf(name: string, prefix = ''): Path {
  const rest = name.slice(prefix?.length);
  if (!prefix || !name.startsWith(prefix) || !/^($|[.[])/.test(rest)) return name;
  return rest.includes('[') ? toKeys(rest) : rest.slice(1);
}
