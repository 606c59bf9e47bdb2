/** Three arguments at most, since spreading them would cost more than most hooks do. */
type AnyHook = (first: never, second: never, third: never) => unknown;
type Hook<Hooks, Name extends keyof Hooks> = Extract<Hooks[Name], AnyHook>;
type Bound = (first?: unknown, second?: unknown, third?: unknown) => unknown;

/** Objects of hooks, which are called by name. */
export class HookList<Hooks> {
  #all: readonly Hooks[] = [];
  /** Every field comes by every point, so these are kept. */
  readonly #byPoint = new Map<keyof Hooks, readonly unknown[]>();

  addHooks(hooks: Hooks): void {
    this.#all = [...this.#all, hooks];
    this.#byPoint.clear();
  }

  removeHooks(hooks: Hooks): void {
    this.#all = this.#all.filter((other) => other !== hooks);
    this.#byPoint.clear();
  }

  /** What each feature does at one point. */
  hooksAt<Name extends keyof Hooks>(name: Name): readonly Hook<Hooks, Name>[] {
    let bound = this.#byPoint.get(name);
    if (!bound) {
      bound = this.#all.flatMap((hooks) => (hooks[name] as AnyHook | undefined)?.bind(hooks) ?? []);
      this.#byPoint.set(name, bound);
    }
    return bound as Hook<Hooks, Name>[];
  }

  emit<Name extends keyof Hooks>(name: Name, ...about: Parameters<Hook<Hooks, Name>>): void;
  emit(name: keyof Hooks, first?: unknown, second?: unknown, third?: unknown): void {
    for (const hook of this.hooksAt(name)) (hook as Bound)(first, second, third);
  }

  /** The first answer that a feature has to a question. */
  ask<Name extends keyof Hooks>(
    name: Name,
    ...about: Parameters<Hook<Hooks, Name>>
  ): ReturnType<Hook<Hooks, Name>> | undefined;
  ask(name: keyof Hooks, first?: unknown, second?: unknown, third?: unknown): unknown {
    for (const hook of this.hooksAt(name)) {
      const answer = (hook as Bound)(first, second, third);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }
}
