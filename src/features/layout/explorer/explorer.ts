import { html, nothing, render } from 'lit';
import { remember } from '../../../model/values/remember.js';
import type { Field } from '../../../state/field.js';
import type { Hooks } from '../../../state/hooks.js';
import { invalidWithin } from '../../../state/issues/visible-issues.js';
import type { Session } from '../../../state/session.js';
import { createElement } from '../../../widgets/attributes.js';
import type { FieldView } from '../../../widgets/field-view.js';
import type { TemplateWidget, Widget } from '../../../widgets/widget.js';
import { closingOf } from '../../widgets/groups/closing.js';
import { lineOf } from '../../widgets/groups/views.js';
import { Changes } from './changes.js';
import { outline } from './outline.js';
import { Query } from './query.js';
import { Search, type Filter } from './search.js';
import { ShortHelp } from './short-help.js';
import { Toolbar, type FilterName } from './toolbar.js';

/** What the explorer has put into a field's view. */
interface Additions {
  help?: ShortHelp;
  putBack?: HTMLElement;
}

/** Makes a large model usable: closed groups, an outline, a search, short help and marked changes. */
export class Explorer implements Hooks {
  readonly #session: Session;
  readonly #changes: Changes;
  readonly #side = createElement('div', { class: 'tie-side' });
  readonly #additions = new Map<FieldView, Additions>();
  readonly #frames = new WeakMap<Widget, TemplateWidget>();
  readonly #toolbar = new Toolbar(() => this.#find());
  #search: Search | undefined;

  readonly #tests: Record<FilterName, Filter> = {
    // What an absent object requires is not asked for.
    required: (field) => field.required && Boolean(field.parent!.container) && !hasMembers(field),
    changed: (field) => this.#changes.has(field),
    faulty: (field) => this.#session.findings.invalid.has(field),
  };

  constructor(session: Session) {
    this.#session = session;
    this.#changes = new Changes(session);
    session.addHooks(this);
    session.listeners.add(this.#flushed);
    this.#redrawAll();
  }

  dispose(): void {
    const session = this.#session;
    this.#endSearch();
    session.removeHooks(this);
    session.listeners.delete(this.#flushed);
    for (const view of this.#additions.keys()) this.#strip(view);
    this.#redrawAll();
  }

  #endSearch(): void {
    this.#toolbar.clear();
    this.#find();
  }

  /** Shows only the fields that match the toolbar's text and pass all of its filters. */
  #find(): void {
    const session = this.#session;
    const closing = closingOf(session);
    const { box, filters } = this.#toolbar;
    session.flush();
    this.#foldAgain();
    const query = new Query(box.value, session.wording.translate);
    const tests = filters.map((name) => this.#tests[name]);
    this.#search =
      query.words.length || tests.length ? new Search(session.root, query, tests) : undefined;
    if (this.#search) closing.setAside();
    else closing.restore();
    for (const group of this.#search?.opened ?? []) closing.setOpen(group, true);
    if (filters.includes('faulty'))
      for (const { input } of session.findings.invalid) input.reveal();
    this.#redrawAll();
  }

  /** Ends a search that hides an issue. */
  showIssues(): void {
    const invalid = [...this.#session.findings.invalid];
    if (!invalid.flatMap(lineOf).some((field) => this.omits(field))) return;
    this.#endSearch();
    this.#session.ask('uncover', invalid);
    this.#session.flush();
  }

  closesAll(): true {
    return true;
  }

  omits(field: Field): true | undefined {
    return this.#search?.omitted.has(field) || undefined;
  }

  didSave(): void {
    this.#changes.update();
  }

  enclose(field: Field, widget: Widget): Widget | undefined {
    if (field.parent || !field.isGroup || !('render' in widget)) return undefined;
    return remember(this.#frames, widget, () => ({
      group: widget.group,
      render: (root, show) =>
        html`<div class="tie-explorer">
          ${this.#toolbar.render(root, this.#search?.count)}${this.#side}
          <div class="tie-settings">${widget.render(root, show)}</div>
        </div>`,
    }));
  }

  drawn(view: FieldView): void {
    const { field, description, element } = view;
    const added = remember(this.#additions, view, () => ({}));
    if (added.help?.note !== description) {
      added.help?.remove();
      added.help = description && new ShortHelp(field, description);
    }
    added.help?.update();

    const isChanged = this.#changes.has(field) && !field.readonly;
    element.classList.toggle('tie-changed', isChanged);
    if (isChanged)
      this.#offerPutBack(
        field,
        (added.putBack ??= element.appendChild(createElement('div', { class: 'tie-put-back' }))),
      );
    else {
      added.putBack?.remove();
      added.putBack = undefined;
    }
  }

  readonly #flushed = (): void => {
    const { root } = this.#session;
    this.#changes.update();
    render(outline(root) ?? nothing, this.#side);
    for (const view of this.#additions.keys())
      if (!view.field.viewers.includes(view)) this.#strip(view);
  };

  #offerPutBack(field: Field, holder: HTMLElement): void {
    const putBack = (): void => {
      this.#changes.putBack(field);
      // The button has gone.
      field.focus();
    };
    const name = field.say('putBack');
    render(
      html`<button
        type="button"
        aria-label=${name}
        title=${name}
        ?disabled=${field.disabled}
        @click=${putBack}
      >
        ↺
      </button>`,
      holder,
    );
  }

  #strip(view: FieldView): void {
    const { help, putBack } = this.#additions.get(view)!;
    help?.remove();
    putBack?.remove();
    view.element.classList.remove('tie-changed');
    this.#additions.delete(view);
  }

  /** What the last search unfolded goes again, unless it holds text that could not be stored. */
  #foldAgain(): void {
    for (const field of this.#search?.unfolded ?? []) {
      if (field.disposed || field.container || invalidWithin(field).length) continue;
      field.input.open(false);
      this.#session.markStale(field);
    }
    this.#session.flush();
  }

  #redrawAll(): void {
    const session = this.#session;
    for (const field of session.root.walk()) if (field.viewers.length) session.redraw(field);
    session.flush();
  }
}

function hasMembers({ kind, model }: Field): boolean {
  return kind === 'object' && model.keys.length > 0;
}
