import { css, type PropertyValues } from 'lit';
import type { FormHooks } from '../../elements/form-hooks.js';
import type { Layout } from '../../elements/layout.js';
import { inlineScript } from '../../elements/opening/model-loader.js';
import { TieForm } from '../../elements/tie-form.js';
import { toFormtieError } from '../../model/errors/formtie-error.js';
import type { Feature } from '../../model/features.js';
import { parseJson } from '../../model/json-document.js';
import type { Field } from '../../state/field.js';
import type { Session } from '../../state/session.js';
import { featureTexts } from '../../validation/english-features.js';
import type { Widget } from '../../widgets/widget.js';
import { markStyles } from '../widgets/groups/views.js';
import { Arrangement } from './arrangement.js';
import { layoutStyles } from './drawing/layout-styles.js';
import { explorer } from './explorer/index.js';

/** A `<tie-form>`'s `layout`. */
export default {
  name: 'layout',
  english: featureTexts,
  includes: [explorer],
  styles: css`
    ${layoutStyles}${markStyles}
  `,
  formHooks: (form) => (form instanceof TieForm ? new LayoutHooks(form) : undefined),
} satisfies Feature;

class LayoutHooks implements FormHooks {
  readonly #form: TieForm;
  #arrangement: Arrangement | undefined;
  #layout: Layout | undefined;
  /** The text of the form's layout script, and what it gave. */
  #inline: { text?: string; layout?: Layout } = {};

  constructor(form: TieForm) {
    this.#form = form;
  }

  willDraw({ root }: Session, changed: PropertyValues): void {
    const form = this.#form;
    this.#readScript();
    if (this.#arrangement?.root !== root) {
      this.#arrangement = form.layout ? new Arrangement(root, () => this.#layoutNow()) : undefined;
    } else if (!changed.has('layout')) return;
    this.#arrangement?.rearrange(form);
  }

  /** A new script may mend the layout that closed the form. */
  hostUpdated(): void {
    if (!this.#form.loading) this.#readScript();
  }

  widgetFor(field: Field): Widget | undefined {
    return this.#arrangement?.widgetFor(field);
  }

  issuesShown(): void {
    this.#arrangement?.summarise();
  }

  didReset(): void {
    this.#arrangement?.rewind();
  }

  /** The script sets the `layout` property, unless the page has. */
  #readScript(): void {
    const form = this.#form;
    const text = inlineScript(form, 'layout+json');
    if (text === this.#inline.text || form.layout !== this.#inline.layout) return;
    this.#inline.text = text;
    try {
      const layout = text === undefined ? text : (parseJson(text, 'The inline layout') as Layout);
      form.layout = this.#inline.layout = layout;
    } catch (error) {
      form.fail(toFormtieError(error, 'bad-layout'));
    }
  }

  /** A layout that comes with a model still loading is not for the one that is showing. */
  #layoutNow(): Layout | undefined {
    if (!this.#form.loading) this.#layout = this.#form.layout;
    return this.#layout;
  }
}
