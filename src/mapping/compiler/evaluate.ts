/** Gathers the values that generated code refers to, so that none has to be written out as text. */
export class Scope {
  readonly #names = new Map<unknown, string>();

  /** The name by which the code reaches a value. */
  nameOf(value: unknown): string {
    if (!this.#names.has(value)) this.#names.set(value, `$${this.#names.size}`);
    return this.#names.get(value)!;
  }

  /** A variable that lasts between calls. It starts as an object that nothing else equals. */
  variable(): string {
    return `${this.nameOf({ kept: this })}.kept`;
  }

  /** Gives the value of an expression. */
  evaluate<Result>(expression: string): Result {
    const constants = [...this.#names.values()].map((name, at) => `const ${name} = values[${at}];`);
    const body = `'use strict';${constants.join('')}return ${expression};`;
    // eslint-disable-next-line no-new-func -- generating code is this folder's purpose
    return new Function('values', body)([...this.#names.keys()]) as Result;
  }
}

/** The only way in which a key gets into the code. */
export function member(object: string, key: string | number): string {
  return `${object}[${JSON.stringify(String(key))}]`;
}

let isAllowed: boolean | undefined;

/** Asked once, since a browser reports every blocked attempt as a violation. */
export function canEvaluate(): boolean {
  try {
    return (isAllowed ??= new Scope().evaluate<boolean>('true'));
  } catch {
    return (isAllowed = false);
  }
}
