import { attempt } from '../errors/attempt.js';
import { FormtieError } from '../errors/formtie-error.js';
import { MAX_DEPTH, overLimit } from '../errors/limits.js';
import { isObject, readKey, type Data } from '../values/data.js';
import { pointerSteps } from '../values/path.js';
import { remember } from '../values/remember.js';

const ROOT = 'file:///';

/** What the references mean in one document, which needs no other. */
export class Addresses {
  readonly #byAddress = new Map<string, unknown>();
  /** For each object, the address that its references start from. */
  readonly #bases = new Map<unknown, string>();
  /** The bases that have a dynamic anchor. */
  readonly #dynamic = new Set<string>();

  constructor(root: unknown) {
    this.#byAddress.set(`${ROOT}#`, root);
    this.#add(root, ROOT, 0);
  }

  /** A scope is the bases with dynamic anchors on the way to a schema, the outermost first. */
  enter(schema: unknown, scope: string[]): string[] {
    const base = this.#bases.get(schema)!;
    return this.#dynamic.has(base) ? [...new Set([...scope, base])] : scope;
  }

  /** What a reference in a schema points to. A dynamic one looks in its scope first. */
  resolve(schema: Data, ref: unknown, scope: string[] = []): unknown {
    const [uri, fragment] = locate(String(ref), this.#bases.get(schema)!);
    const find = (base: string): unknown =>
      fragment.startsWith('/')
        ? pointerSteps(fragment).reduce(memberOf, this.#byAddress.get(`${base}#`))
        : this.#byAddress.get(`${base}#${fragment}`);
    // Schemas often use `id` as a mere name, and still mean pointers from the top.
    const bases = String(ref).startsWith('#') ? [...scope, uri, ROOT] : [...scope, uri];
    const target = bases.map(find).find((found) => found !== undefined);
    if (target !== undefined || uri.includes('//json-schema.org/')) return target ?? true;
    const message = `The $ref "${String(ref)}" points to nothing. Correct it, or add the definition.`;
    throw new FormtieError('dangling-ref', message);
  }

  /** What the branches of a union have in common. */
  withoutUnion(schema: Data): Data {
    const copy = { ...schema, oneOf: undefined, anyOf: undefined };
    this.#bases.set(copy, this.#bases.get(schema)!);
    return copy;
  }

  #add(node: unknown, outer: string, depth: number): void {
    if (!isObject(node) || this.#bases.has(node)) return;
    // A schema in a list or under a name is two objects down.
    if (depth > 2 * MAX_DEPTH) throw overLimit('levels in the schema', MAX_DEPTH);
    const id = node.$id ?? node.id;
    const [base, fragment] = typeof id === 'string' ? locate(id, outer) : [outer];
    for (const name of [fragment, node.$anchor, node.$dynamicAnchor]) {
      if (typeof name === 'string') remember(this.#byAddress, `${base}#${name}`, () => node);
    }
    if (node.$dynamicAnchor ?? node.$recursiveAnchor) this.#dynamic.add(base);
    this.#bases.set(node, base);
    for (const inner of Object.values(node)) this.#add(inner, base, depth + 1);
  }
}

/** An `id` among a schema's examples may be no address at all, so nothing is refused here. */
function locate(ref: string, base: string): [uri: string, fragment: string] {
  const [address = '', fragment = ''] = ref.split('#');
  const uri = address ? (attempt(() => new URL(address, base).href) ?? address) : base;
  return [uri, attempt(() => decodeURIComponent(fragment)) ?? fragment];
}

function memberOf(node: unknown, key: string): unknown {
  return readKey(Object(node) as object, key);
}
