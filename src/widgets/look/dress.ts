import { nothing } from 'lit';
import type { Field } from '../../state/field.js';
import type { Session } from '../../state/session.js';
import { setAttribute } from '../attributes.js';
import type { ViewContext } from '../view-context.js';

/** The parts of a form that are not widgets. */
type Part = 'add' | 'button' | 'chooser' | 'key' | 'tabs' | 'tab' | 'openTab';

/** @internal What an adapter gives those parts: its library's classes, or a style made of its tokens. */
export type Dress = Partial<Record<Part, { class?: string; style?: string }>>;

/** The context that each session's fields are drawn in. */
export const contexts = new WeakMap<Session, ViewContext>();

/** The values for a part's `class` and `.style`, the part's own classes being `own`. */
export function dressOf(field: Field, part: Part, own = `tie-${part}`): [string, unknown] {
  const dress = contexts.get(field.session)?.widgets.dressing?.[part];
  return [`${own} ${dress?.class ?? ''}`.trim(), dress?.style ?? nothing];
}

/** Gives a button, a box or a chooser that is no part of a template its class and its style. */
export function applyDress(element: HTMLElement, field: Field, part: Part = 'button'): void {
  const [classes, style] = dressOf(field, part);
  setAttribute(element, 'class', classes);
  if (typeof style === 'string') element.style.cssText = style;
  else element.removeAttribute('style');
}
