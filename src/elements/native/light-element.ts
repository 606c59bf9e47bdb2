import { ReactiveElement, type PropertyValues } from 'lit';
import { need } from '../../model/features.js';
import { draw } from '../../widgets/draw.js';

/**
 * @internal Takes the place of Lit's class in `dist/formtie.auto.js`. It draws alike, but leaves the
 * template engine to be fetched when a form has a template.
 */
export abstract class LitElement extends ReactiveElement {
  protected abstract render(): unknown;

  protected override update(changed: PropertyValues): void {
    const content = this.render();
    super.update(changed);
    if (!draw(content, this.renderRoot as HTMLElement))
      void need('widget', 'template')?.then(() => this.requestUpdate());
  }
}
