import type { Feature } from '../../model/features.js';
import type { Finding } from '../../model/keywords.js';
import type { Choice, RuleResult } from '../../model/options.js';
import type {
  StandardResult,
  StandardSchema,
} from '../../model/readers/standard-schema/standard-schema.js';
import { toChoices } from '../../model/shape.js';
import { isObject } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import type { Edit } from '../../state/edit.js';
import type { Field } from '../../state/field.js';
import type { Hooks, Job } from '../../state/hooks.js';
import { nearestField } from '../../state/issues/findings.js';
import { checkOwn } from '../../state/issues/own-check.js';
import type { Session } from '../../state/session.js';
import { featureTexts } from '../../validation/english-features.js';
import { findingsOfRule } from '../../validation/issue.js';
import { LoadedChoices } from './loaded-choices.js';
import { Task, Tasks, type Work } from './task.js';

/** What JSON Schema can't say: `validate`, a loader of `options`, or a Standard Schema. */
export default {
  name: 'rules',
  english: featureTexts,
  sessionHooks: (session) => new Rules(session),
} satisfies Feature;

type Purpose = 'choices' | 'search' | 'rule' | 'standard';

/** Milliseconds of quiet before what is typed is searched for, unless the field has a `debounce`. */
const TYPING_PAUSE = 250;

class Rules implements Hooks {
  readonly #session: Session;
  readonly #all = new Tasks();
  readonly #byField = new Map<Field, Partial<Record<Purpose, Task>>>();
  readonly #loaded = new WeakMap<Field, LoadedChoices>();
  #output: { value: unknown } | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  willEdit({ by }: Edit): void {
    if (by === 'load') this.#output = undefined;
  }

  check(field: Field, changed: boolean, edit: Edit): void {
    const { validate, standard, options } = field.model.options;

    if (!validate && !standard && typeof options !== 'function' && !this.#byField.has(field))
      return;
    const before = { ...this.#byField.get(field) };
    const loader = this.#taskFor(field, 'choices', options);
    this.#taskFor(field, 'search', options);
    if (loader && loader !== before.choices) this.#loaded.set(field, new LoadedChoices(field));
    if (loader && (loader !== before.choices || this.#loaded.get(field)!.lacksLabel))
      this.#start(loader);

    const isDue = (task: Task, earlier?: Task): boolean =>
      changed || task !== earlier || (edit.by === 'review' && task.isWorthRepeating(edit.retry));
    const rule = this.#taskFor(field, 'rule', validate);
    if (rule && isDue(rule, before.rule)) {
      // A rule sees only a value that is there and otherwise sound.
      const sound = checkOwn(field).every(({ advisory }) => advisory);
      if (sound && (field.value ?? null) !== null) this.#start(rule, edit);
      else this.#stop(rule);
    }
    const schema = this.#taskFor(field, 'standard', standard?.['~standard'].validate);
    if (schema && isDue(schema, before.standard)) this.#start(schema, edit);
  }

  afterRound(edit: Edit): void {
    for (const task of [...this.#all.dependent]) if (task.outdated) this.#start(task, edit);
  }

  forget(field: Field): void {
    if (!field.disposed) return;
    for (const task of Object.values(this.#byField.get(field) ?? {})) if (task) this.#stop(task);
    this.#byField.delete(field);
  }

  choices(field: Field): readonly Choice[] | undefined {
    return this.#loaded.get(field)?.all;
  }

  search(field: Field, query: string): number | undefined {
    const [loaded, { choices, search } = {}] = [this.#loaded.get(field), this.#byField.get(field)];
    if (!search || !loaded?.searches) return undefined;
    if (!choices!.pending && loaded.ask(query))
      search.start(query ? (field.options.debounce ?? TYPING_PAUSE) : 0);
    return loaded.matches?.length ?? 0;
  }

  status(field: Field): Field['status'] {
    const tasks = this.#byField.get(field);
    if (!tasks) return undefined;
    const { choices, search, rule } = tasks;
    if (choices?.pending ?? search?.pending) return 'loading';
    if (choices?.failed || search?.failed) return 'loadFailed';
    return rule?.pending ? 'checking' : undefined;
  }

  retry(field: Field): void {
    const { choices, search } = this.#byField.get(field) ?? {};
    (search?.failed ? search : choices)?.start();
  }

  output(): { value: unknown } | undefined {
    return this.#output;
  }

  jobs(): readonly Job[] {
    return [...this.#all.running];
  }

  /** Runs a task, after its debounce if the user is typing. */
  #start(task: Task, edit?: Edit): void {
    const { field } = task;
    const { rule, choices, search } = this.#byField.get(field)!;
    // An open list asks again once the choices are here.
    if (task === choices) search!.stop();
    task.start(edit?.by === 'user' ? field.options.debounce : 0);
    // What it said of an earlier value no longer holds.
    if (task.pending && task === rule) this.#session.findings.place(field, task, []);
    if (task.pending && task === choices) checkOwn(field);
  }

  #stop(task: Task): void {
    task.stop();
    this.#session.findings.place(task.field, task, []);
  }

  /** The task for one of the author's functions. It lasts for as long as the model has that function. */
  #taskFor(field: Field, purpose: Purpose, origin: unknown): Task | undefined {
    const tasks = this.#byField.get(field) ?? {};
    const current = tasks[purpose];
    const wanted = typeof origin === 'function' ? origin : undefined;
    if (current?.origin === wanted) return current;
    if (current) this.#stop(current);
    tasks[purpose] = wanted && new Task(field, wanted, this.#work(field, purpose), this.#all);
    this.#byField.set(field, tasks);
    return tasks[purpose];
  }

  #work(field: Field, purpose: Purpose): Work {
    const { findings } = this.#session;
    const fail = (task: Task): void => findings.place(field, task, [{ code: 'unchecked' }]);
    if (purpose === 'rule') {
      return {
        run: (context) => field.options.validate!(field.value, context),
        done: (result: RuleResult, task) => findings.place(field, task, findingsOfRule(result)),
        fail,
      };
    }
    if (purpose === 'standard') {
      return {
        run: () =>
          (field.model.options.standard as StandardSchema)['~standard'].validate(field.value),
        done: (result: StandardResult, task) => {
          this.#output = result.issues ? undefined : { value: result.value };
          findings.place(field, task, standardFindings(field, result));
        },
        fail,
      };
    }
    const loaded = (): LoadedChoices => this.#loaded.get(field)!;
    const load = field.options.options as Work['run'];
    const done = (options?: readonly unknown[]): void => {
      const choices = options && toChoices([...options]);
      if (purpose === 'search') loaded().found(choices ?? []);
      else loaded().loaded(choices);
      checkOwn(field);
      this.#session.redraw(field);
    };
    return {
      run: (context) => load(loaded()[purpose === 'search' ? 'toSearch' : 'toLoad'](context)),
      done,
      fail: () => done(),
    };
  }
}

/** What a Standard Schema found in a field's value. */
function standardFindings(field: Field, { issues = [] }: StandardResult): Finding[] {
  return issues.flatMap((issue) => {
    const { code = 'custom', stock } = issue as { code?: string; stock?: boolean };
    const path = Array.from(issue.path ?? [], (step) => (isObject(step) ? step.key : step) as Key);
    const finding = { code, message: issue.message, path };
    return stock ? reword(field, finding) : finding;
  });
}

/** A library's stock message gives way to formtie's, which is for people and names the invalid member. */
function reword(root: Field, finding: Finding): Finding[] {
  const [field, rest] = nearestField(root, finding.path!);
  if (rest.length) return [finding];
  const hints = field
    .walk()
    .flatMap((inner) =>
      inner.findings
        .filter(({ advisory }) => advisory)
        .map((hint) => ({ ...hint, advisory: false, path: [...inner.path, ...hint.path!] })),
    );
  return hints.length ? hints : [finding];
}
