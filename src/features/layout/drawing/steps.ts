import { html, nothing, render } from 'lit';
import type { Field } from '../../../state/field.js';
import { recheck } from '../../../state/issues/review.js';
import { setText } from '../../../widgets/attributes.js';
import { focusWithin } from '../../../widgets/focus.js';
import { themeOf } from '../../../widgets/styles/theme-classes.js';
import { byPosition, goTo, issueSpots, spotOf } from './panel-issues.js';
import { Panels } from './panels.js';
import type { Section } from './section.js';

/** Sections to fill in one after another. Going on takes a step without issues; going back is free. */
export class Steps extends Panels {
  /** Counts moves, so that one that waits for a rule can tell when it is no longer wanted. */
  #moves = 0;

  constructor(root: Field) {
    super(root);
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** Opens the first step. */
  rewind(): void {
    this.open(this.sections[0]);
  }

  protected override open(section: Section | undefined): void {
    if (section !== this.current) this.#moves++;
    super.open(section);
  }

  protected override draw(): void {
    const { sections, index, root } = this;
    const count = root.say('step', { number: index + 1, limit: sections.length });
    if (this.current) setText(this.current.prefix, `${count} `);
    const steps = sections.map(
      (section) =>
        html`<li>
          <button
            type="button"
            aria-current=${section === this.current ? 'step' : nothing}
            @click=${() => this.#goTo(section)}
          >
            ${this.captionOf(section)}
          </button>
        </li>`,
    );
    const [classes, style] = themeOf(root, 'button');
    // Taking away the button that has the focus would start an update in the middle of this one.
    const button = (key: string, to: Section | undefined, act: () => unknown): unknown =>
      html`<button
        type="button"
        class="${classes} ${to ? `tie-${key}` : ''}"
        .style=${style}
        ?hidden=${!to}
        @click=${act}
        .textContent=${root.say(key)}
      ></button>`;
    render(
      html`<ol class="tie-strip">
          ${steps}
        </ol>
        ${this.deck}
        <div class="tie-step-buttons">
          ${button('back', sections[index - 1], () => this.#goTo(sections[index - 1]))}
          ${button('next', sections[index + 1], () => this.#goTo())}
        </div>`,
      this.element,
    );
  }

  /** Left to the browser, Enter would submit the form. */
  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    const control = event.composedPath()[0] as Element;
    const submits = control.matches(
      'select, input:not([type=button], [type=submit], [type=reset], [type=file], [type=color])',
    );
    if (!submits || this.index === this.sections.length - 1) return;
    event.preventDefault();
    // A half-renamed key is committed first.
    if (control.localName === 'input') control.dispatchEvent(new Event('change'));
    void this.#goTo();
  }

  /** Goes to a step, or to the next, but stops at the first on the way that has an issue. */
  async #goTo(target?: Section): Promise<void> {
    const { session } = this.root;
    const move = ++this.#moves;
    const goesBack = target && this.sections.indexOf(target) <= this.index;
    if (!goesBack) recheck(session);
    // A rule's answer or a condition may change the steps, so they are looked up as late as can be.
    const end = (): number => (target ? this.sections.indexOf(target) : this.index + 1);
    for (let index = this.index; index < end(); index++) {
      for (let rules; (rules = this.#pendingIn(this.sections[index]!)).length;) {
        await Promise.all(rules);
        session.flush();
        if (move !== this.#moves || !this.element.isConnected || !this.sections[index]) return;
      }
      if (this.#refuses(this.sections[index]!)) return;
    }
    const section = this.sections[end()];
    if (!section) return;
    this.open(section);
    const { element } = section;
    if (focusWithin(element)) return;
    element.tabIndex = -1;
    element.focus();
  }

  /** The rules under way that can put an issue in a step: those of its fields, and of the objects around them. */
  #pendingIn({ element }: Section): (Promise<void> | undefined)[] {
    const reaches = (field: Field): boolean =>
      !field.suspended && (element.contains(spotOf(field).element) || field.children.some(reaches));
    const jobs = this.root.session.jobs.filter(({ field }) => reaches(field));
    return jobs.map(({ pending }) => pending);
  }

  /** Shows a step's issues and focuses the first, if it has any. */
  #refuses({ element }: Section): boolean {
    const { session } = this.root;
    const spots = issueSpots(session).filter((spot) => element.contains(spot.element));
    const fields = spots.sort(byPosition).map(({ field }) => field);
    for (const { input } of fields) input.reveal();
    if (fields.length) goTo(fields);
    return fields.length > 0;
  }
}
