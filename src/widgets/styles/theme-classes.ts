import { nothing } from 'lit';
import type { Field } from '../../state/field.js';
import type { Session } from '../../state/session.js';
import { setAttribute } from '../attributes.js';
import type { ViewContext } from '../view-hooks.js';

/** The parts of a form that are not widgets. */
type ThemedElement = 'add' | 'button' | 'chooser' | 'key' | 'tabs' | 'tab' | 'openTab';

/** @internal What an adapter gives those parts: its library's classes, or a style made of its tokens. */
export type ThemeClasses = Partial<Record<ThemedElement, { class?: string; style?: string }>>;

/** The context that each session's fields are drawn in. */
export const contexts = new WeakMap<Session, ViewContext>();

/** The values for a part's `class` and `.style`, the part's own classes being `own`. */
export function themeOf(field: Field, role: ThemedElement, own = `tie-${role}`): [string, unknown] {
  const theme = contexts.get(field.session)?.widgets.themeClasses?.[role];
  return [`${own} ${theme?.class ?? ''}`.trim(), theme?.style ?? nothing];
}

/** Gives a button, a box or a chooser that is no part of a template its class and its style. */
export function applyTheme(
  element: HTMLElement,
  field: Field,
  role: ThemedElement = 'button',
): void {
  const [classes, style] = themeOf(field, role);
  setAttribute(element, 'class', classes);
  if (typeof style === 'string') element.style.cssText = style;
  else element.removeAttribute('style');
}
