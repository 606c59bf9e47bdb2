type AnyHook = (...about: never[]) => unknown;
type Hook<Hooks, Name extends keyof Hooks> = Extract<Hooks[Name], AnyHook>;

/** The features that have joined something, by the points at which they join. */
export class HookList<Hooks> {
  #all: readonly Hooks[] = [];
  /** Every field comes by every point, so these are kept. */
  #byPoint: Partial<Record<keyof Hooks, readonly Hooks[]>> = {};

  join(hooks: Hooks): void {
    this.#all = [...this.#all, hooks];
    this.#byPoint = {};
  }

  leave(hooks: Hooks): void {
    this.#all = this.#all.filter((other) => other !== hooks);
    this.#byPoint = {};
  }

  hooksAt<Name extends keyof Hooks>(name: Name): readonly Required<Pick<Hooks, Name>>[] {
    return (this.#byPoint[name] ??= this.#all.filter((hooks) => hooks[name])) as never;
  }

  tell<Name extends keyof Hooks>(name: Name, ...about: Parameters<Hook<Hooks, Name>>): void {
    for (const hooks of this.hooksAt(name)) (hooks[name] as AnyHook)(...about);
  }

  /** The first answer that a feature has to a question. */
  ask<Name extends keyof Hooks>(
    name: Name,
    ...about: Parameters<Hook<Hooks, Name>>
  ): ReturnType<Hook<Hooks, Name>> | undefined {
    for (const hooks of this.hooksAt(name)) {
      const answer = (hooks[name] as AnyHook)(...about);
      if (answer !== undefined) return answer as never;
    }
    return undefined;
  }
}
