import { remember } from '../model/values/remember.js';

type AnyHook = (...about: never[]) => unknown;
type Hook<Hooks, Name extends keyof Hooks> = Extract<Hooks[Name], AnyHook>;

/** Objects of hooks, which are called by name. */
export class HookList<Hooks> {
  #all: readonly Hooks[] = [];
  /** Each hook is looked for at every field, so the lists are kept. */
  readonly #byName = new Map<keyof Hooks, readonly unknown[]>();

  addHooks(hooks: Hooks): void {
    this.#all = [...this.#all, hooks];
    this.#byName.clear();
  }

  removeHooks(hooks: Hooks): void {
    this.#all = this.#all.filter((other) => other !== hooks);
    this.#byName.clear();
  }

  /** The hooks that have a name. */
  hooksAt<Name extends keyof Hooks>(name: Name): readonly Hook<Hooks, Name>[] {
    return remember(this.#byName, name, () =>
      this.#all.flatMap((hooks) => (hooks[name] as AnyHook | undefined)?.bind(hooks) ?? []),
    ) as Hook<Hooks, Name>[];
  }

  emit<Name extends keyof Hooks>(name: Name, ...about: Parameters<Hook<Hooks, Name>>): void {
    for (const hook of this.hooksAt(name)) hook(...about);
  }

  /** The first answer that a hook has to a question. */
  ask<Name extends keyof Hooks>(
    name: Name,
    ...about: Parameters<Hook<Hooks, Name>>
  ): ReturnType<Hook<Hooks, Name>> | undefined {
    for (const hook of this.hooksAt(name)) {
      const answer = hook(...about);
      if (answer !== undefined) return answer as ReturnType<Hook<Hooks, Name>>;
    }
    return undefined;
  }
}
