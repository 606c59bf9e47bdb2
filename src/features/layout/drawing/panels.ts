import { sameItems } from '../../../model/values/equality.js';
import type { Field } from '../../../state/field.js';
import { createElement } from '../../../widgets/attributes.js';
import { activeElementOf, REVEAL } from '../../../widgets/focus.js';
import { order } from '../../../widgets/stack.js';
import type { Spot } from './panel-issues.js';
import type { Section } from './section.js';

/** What tabs and steps share: sections of which one is open, the others staying in the form. */
export abstract class Panels {
  readonly element = createElement('div');
  protected readonly deck = createElement('div');
  /** Those that no condition hides. */
  protected sections: readonly Section[] = [];
  protected current: Section | undefined;
  #withIssues: readonly Section[] = [];

  constructor(readonly root: Field) {
    this.deck.addEventListener(REVEAL, ({ target }) => {
      const section = this.sections.find(({ element }) => element.contains(target as Node));
      if (section && section !== this.current) this.open(section);
    });
  }

  arrange(sections: readonly Section[]): void {
    // When the open one goes, the one before it takes over.
    const earlier = this.sections.slice(0, this.index + 1);
    this.sections = sections;
    const elements = sections.map(({ element }) => element);
    order(this.deck, elements, activeElementOf(this.deck));
    this.open(earlier.findLast((section) => sections.includes(section)) ?? sections[0]);
  }

  /** Marks the sections that show issues. */
  update(spots: readonly Spot[]): void {
    const withIssues = this.sections.filter(({ element }) =>
      spots.some((spot) => element.contains(spot.element)),
    );
    if (sameItems(withIssues, this.#withIssues)) return;
    this.#withIssues = withIssues;
    this.draw();
  }

  protected get index(): number {
    return this.sections.indexOf(this.current!);
  }

  protected open(section: Section | undefined): void {
    this.current = section;
    for (const other of this.sections) other.element.toggleAttribute('hidden', other !== section);
    this.draw();
  }

  /** What a section's button says. */
  protected captionOf(section: Section): unknown {
    return [section.label, this.#withIssues.includes(section) ? [' ', section.mark] : ''];
  }

  protected abstract draw(): void;
}
