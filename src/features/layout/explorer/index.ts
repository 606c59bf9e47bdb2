import type { FormHooks } from '../../../elements/form-hooks.js';
import { TieForm } from '../../../elements/tie-form.js';
import type { Feature } from '../../../model/features.js';
import type { Session } from '../../../state/session.js';
import { explorerStyles } from './explorer-styles.js';
import { Explorer } from './explorer.js';

/** A `<tie-form>`'s `explorer`. */
export const explorer: Feature = {
  name: 'explorer',
  styles: explorerStyles,
  formHooks: (form) => (form instanceof TieForm ? new ExplorerHooks(form) : undefined),
};

class ExplorerHooks implements FormHooks {
  readonly #form: TieForm;
  #session: Session | undefined;
  #explorer: Explorer | undefined;

  constructor(form: TieForm) {
    this.#form = form;
  }

  willDraw(session: Session): void {
    const wanted = this.#form.explorer ? session : undefined;
    if (wanted === this.#session) return;
    if (session === this.#session) this.#explorer?.dispose();
    this.#session = wanted;
    this.#explorer = wanted && new Explorer(wanted);
  }

  issuesShown(): void {
    this.#explorer?.showIssues();
  }
}
