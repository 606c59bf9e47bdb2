import type { PropertyValues } from 'lit';
import type { FormElement } from '../../elements/form-element.js';
import type { FormHooks } from '../../elements/form-hooks.js';
import type { Feature } from '../../model/features.js';
import type { Field } from '../../state/field.js';
import type { Session } from '../../state/session.js';
import { markdownNodes } from './markdown-nodes.js';
import { markdownStyles } from './markdown-styles.js';

/** Descriptions as Markdown: all of a form that has `markdown`, and those that their model marks. */
export default {
  name: 'markdown',
  styles: markdownStyles,
  formHooks: (form) => new MarkdownHooks(form),
} satisfies Feature;

class MarkdownHooks implements FormHooks {
  readonly #form: FormElement;
  /** The Markdown that each note shows. */
  readonly #shown = new WeakMap<Element, string>();
  #session: Session | undefined;

  constructor(form: FormElement) {
    this.#form = form;
  }

  willDraw(session: Session, changed: PropertyValues): void {
    if (session !== this.#session) session.addHooks({ describe: this.#describe.bind(this) });
    else if (!changed.has('markdown')) return;
    this.#session = session;
    for (const field of session.root.walk()) session.redraw(field);
    session.flush();
  }

  #describe(note: HTMLElement, text: string, field?: Field): true | undefined {
    const source = field?.model.nodes.findLast(({ description }) => description !== undefined);
    const wanted = this.#form.markdown || source?.markdown;
    if (wanted && this.#shown.get(note) === text) return true;
    const nodes = wanted ? markdownNodes(text) : undefined;
    if (this.#shown.delete(note)) note.replaceChildren();
    note.classList.toggle('tie-markdown', Boolean(nodes));
    if (!nodes) return undefined;
    note.replaceChildren(...nodes);
    this.#shown.set(note, text);
    return true;
  }
}
