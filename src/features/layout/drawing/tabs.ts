import { html, render } from 'lit';
import { setAttribute } from '../../../widgets/attributes.js';
import { themeOf } from '../../../widgets/styles/theme-classes.js';
import { Panels } from './panels.js';
import type { Section } from './section.js';

/** The WAI-ARIA tabs pattern, where a tab opens as it gets the focus. */
export class Tabs extends Panels {
  protected override draw(): void {
    const tabs = this.sections.map((section) => this.#tabOf(section));
    const [classes, style] = themeOf(this.root, 'tabs', 'tie-strip');
    render(
      html`<div class=${classes} .style=${style} role="tablist" @keydown=${this.#onKey}>
          ${tabs}
        </div>
        ${this.deck}`,
      this.element,
      { host: this },
    );
  }

  #tabOf(section: Section): unknown {
    const { element: panel, block } = section;
    const selected = section === this.current;
    setAttribute(panel, 'role', 'tabpanel');
    setAttribute(panel, 'aria-labelledby', `${panel.id}-tab`);
    // The Tab key would skip the text that a panel begins with.
    setAttribute(panel, 'tabindex', block.description && '0');
    const [classes] = themeOf(this.root, selected ? 'openTab' : 'tab', '');
    return html`<button
      type="button"
      role="tab"
      class=${classes}
      id="${panel.id}-tab"
      aria-controls=${panel.id}
      aria-selected=${selected}
      tabindex=${selected ? 0 : -1}
      @click=${() => this.open(section)}
    >
      ${this.captionOf(section)}
    </button>`;
  }

  #onKey(event: KeyboardEvent): void {
    const list = event.currentTarget as HTMLElement;
    const { index, sections } = this;
    const right = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: index + right, ArrowLeft: index - right, Home: 0, End: -1 }[event.key];
    // With Alt or Command, an arrow is the browser's Back or Forward.
    if (to === undefined || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    this.open(sections.at(to % sections.length));
    (list.children[this.index] as HTMLElement).focus();
  }
}
