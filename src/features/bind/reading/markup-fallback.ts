import type { FormElement } from '../../../elements/form-element.js';
import { wordingOf } from '../../../elements/page-locale.js';
import type { Model } from '../../../model/model.js';
import { isNumeric } from '../../../model/shape.js';
import { isContainer } from '../../../model/values/data.js';
import { toKeys, valueAt, type Path } from '../../../model/values/path.js';
import { historyOf } from '../../../state/history/history.js';
import type { Session } from '../../../state/session.js';
import { modelAt, type Named } from '../paths.js';
import { idOf, inOrder, renumber } from '../rows/row-numbers.js';
import { RowOrder } from '../rows/row-order.js';
import { RowPlaces } from '../rows/row-places.js';
import { modelOfMarkup } from './markup-model.js';
import { MarkupStart } from './markup-start.js';
import { scan, setClashesAside, type Markup } from './scan.js';

/** Has the markup supply what the page did not: the model, the value or both. */
export class MarkupFallback {
  /** Set where the page gave no value. */
  #start: MarkupStart | undefined;
  /** Where the page gave no model: the names and types that the present one was made from. */
  #outline: string | undefined;
  /** The models of the exchanges that the form feeds. */
  readonly #expected: Model[] = [];
  /** Where the page gave a value: the positions that each list's row numbers stand for. */
  readonly #positions = new Map<string, RowPlaces>();
  /** Each value that is opened has its own. */
  #order!: RowOrder;

  constructor(readonly form: FormElement) {}

  get makesModel(): boolean {
    return this.#outline !== undefined;
  }

  /** The markup, as it reads for a model and a value. */
  scan(model: Model | undefined, value: unknown): Markup {
    const isList = (path: Path): boolean =>
      model ? modelAt(model, value, path)?.kind === 'array' : Array.isArray(valueAt(value, path));
    const isOwn = value === undefined || value === this.#start?.value;
    const markup = renumber(scan(this.form, isList), (path, numbers) => {
      const [described, held] = [model && modelAt(model, value, path), valueAt(value, path)];
      const isOpen = (!model || this.makesModel) && (held ?? null) === null;
      if (described?.slots || !(isList(path) || (isOpen && numbers[0] === '0'))) return undefined;
      if (isOwn) return inOrder(numbers);
      const id = idOf(toKeys(path));
      const places = this.#positions.get(id) ?? new RowPlaces(path);
      this.#positions.set(id, places);
      return places.place(numbers, value);
    });
    if (isOwn) setClashesAside(markup);
    return markup;
  }

  /** Notes the lengths of the lists. True if code has removed rows whose controls were gone already. */
  measure(value: unknown): boolean {
    return [...this.#positions.values()].map((places) => places.measure(value)).includes(true);
  }

  /** Has a list's rows placed afresh. */
  forget(list: string): void {
    this.#positions.delete(list);
    this.#order = new RowOrder();
  }

  /** Notes a model that the form feeds. True if that makes numbers of some of its controls. */
  expect(model: Model, { root, value }: Session): boolean {
    if (!this.makesModel || this.#expected.includes(model)) return false;
    this.#expected.push(model);
    const { controls } = this.scan(root.base, value);
    const next = this.#modelOf(controls, value);
    return controls.some(({ path }) => {
      const wanted = modelAt(next, value, path);
      return wanted && isNumeric(wanted) && wanted.type !== modelAt(root.base, value, path)?.type;
    });
  }

  open(given: Model | undefined, value: unknown): [Model, unknown] {
    this.#positions.clear();
    this.#order = new RowOrder();
    this.#outline = undefined;
    const { controls } = this.scan(given, value);
    if (value !== this.#start?.value) this.#start = undefined;
    this.#outline = given ? undefined : outlineOf(controls);
    const model = given ?? this.#modelOf(controls, value);
    if (value !== undefined) return [model, value];
    this.#start = new MarkupStart(model);
    this.#take(controls, model);
    return [model, this.#start.value];
  }

  /** Keeps what came from the markup in step with it. */
  follow(session: Session, controls: readonly Named[]): void {
    const outline = this.makesModel ? outlineOf(controls) : undefined;
    if (outline !== this.#outline) {
      this.#outline = outline;
      session.load(this.#modelOf(controls, session.value), session.value);
    }
    if (this.#start?.value !== session.value) return this.#order.follow(session, controls);
    const history = historyOf(session);
    const wasClean = !history.dirty;
    this.#take(controls, session.root.base);
    if (wasClean) history.markClean();
  }

  #modelOf(controls: readonly Named[], value: unknown): Model {
    const given = this.#start ? undefined : value;
    // A hidden input that the page's value lacks, such as a CSRF token, is for the server alone.
    const wanted = controls.filter(
      ({ element, path }) =>
        given === undefined ||
        !element.matches('[type=hidden]') ||
        valueAt(given, path) !== undefined,
    );
    return modelOfMarkup(wanted, given, this.form.context.widgets, this.#expected);
  }

  #take(controls: readonly Named[], model: Model): void {
    const { form } = this;
    const start = this.#start;
    if (!start || !isContainer(start.value)) return;
    start.take(model, controls, form.context.widgets, wordingOf(form));
  }
}

function outlineOf(controls: readonly Named[]): string {
  return controls
    .map(({ element, path }) => `${String(path)} ${(element as HTMLInputElement).type}`)
    .join();
}
