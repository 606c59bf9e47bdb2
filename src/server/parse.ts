import { FormtieError } from '../model/errors/formtie-error.js';
import type { Finding } from '../model/keywords.js';
import type { ModelSource, ValueOf } from '../model/model-names.js';
import type { Model } from '../model/model.js';
import { classOf, isContainer, readKey, writeKey } from '../model/values/data.js';
import { newValue } from '../model/values/new-value.js';
import type { Issue } from '../validation/issue.js';
import { withBranches } from './choose-branch.js';
import { FormReader } from './form-reader.js';
import { MAX_BODY_BYTES, RequestError } from './limits.js';
import { Posted, postedTree } from './posted-tree.js';
import { readInput, type Input, type Sent } from './read-input.js';
import { postedJson, readJson } from './read-json.js';
import type { Read } from './read-text.js';
import type { Slot } from './slot.js';
import { openModel, review, type ValidateOptions } from './validate.js';
import { ValueBuilder } from './value-builder.js';

/** How `parse` reads a request. */
export interface ParseOptions extends ValidateOptions {
  /** The form's `name`. */
  name?: string;
  /** The stored value. What is read-only or not described comes from it, never from the request. */
  base?: unknown;
  /** The size of the largest body to read, files included. The default is 10 MiB. */
  maxBytes?: number;
}

/** What a request holds. Use `value` only if there are no `issues`. */
export interface ParseResult<T> {
  value: T;
  issues: Issue[];
}

/**
 * Reads a posted form or a JSON body as a value of the model, and validates it. A request that is
 * malformed or over a limit gives one issue that says so.
 *
 * @example
 * const { value, issues } = await parse(Person, request, { base: stored });
 * if (issues.length) return Response.json({ issues }, { status: 422 });
 */
export async function parse<Source extends ModelSource>(
  source: Source,
  input: Input,
  options: ParseOptions = {},
): Promise<ParseResult<ValueOf<Source>>> {
  const model = openModel(source);
  const base = typedBase(model, options.base);
  try {
    const sent = await readInput(input, options.maxBytes ?? MAX_BODY_BYTES);
    return (await take(model, sent, { ...options, base })) as ParseResult<ValueOf<Source>>;
  } catch (error) {
    const isOverLimit = error instanceof FormtieError && error.code === 'limit';
    if (!(error instanceof RequestError || isOverLimit)) throw error;
    const value = (base ?? newValue(model)) as ValueOf<Source>;
    return { value, issues: [{ path: [], code: error.code, message: error.message }] };
  }
}

/** A base may be the JSON of a value, as a database gives it. */
function typedBase(model: Model, base: unknown): unknown {
  if (!isContainer(base) || (classOf(base) && !Array.isArray(base))) return base ?? undefined;
  return new ValueBuilder('all').build({ model, path: [], sent: base, as: 'json' });
}

async function take(
  model: Model,
  sent: Sent,
  options: ParseOptions,
): Promise<ParseResult<unknown>> {
  const { base } = options;
  const builder = new ValueBuilder(base === undefined ? 'request' : 'base');
  const root = { model, path: [], was: base, need: 'required' as const };
  const value = builder.build({ ...root, ...contentOf(model, sent, options) });
  const findings: Finding[] = value === undefined ? [{ code: 'required', path: [] }] : [];
  const chosen = withBranches(model, builder.branches);
  const reviewed = await review(chosen, value, options, findings.concat(builder.findings));
  const { output } = reviewed;
  // A Standard Schema gives no output past an issue, so all of its issues stand.
  const unjudged = model.options.standard ? [] : builder.unjudged;
  const kept = new Set(unjudged.map(([path]) => JSON.stringify(path)));
  const issues = reviewed.issues.filter(
    ({ path }) => !path.some((_, at) => kept.has(JSON.stringify(path.slice(0, at + 1)))),
  );
  if (issues.length || !output) return { value, issues };

  // A Standard Schema has the last word, but may have stripped what it doesn't describe, or hashed a hash.
  for (const [path, member] of [...builder.undescribed, ...builder.unjudged]) {
    const holder = path
      .slice(0, -1)
      .reduce((outer, key) => isContainer(outer) && readKey(outer, key), output.value);
    if (isContainer(holder) && !Object.isFrozen(holder)) writeKey(holder, path.at(-1)!, member);
  }
  return { value: output.value, issues };
}

function contentOf(
  model: Model,
  sent: Sent,
  { name, base, locale }: ParseOptions,
): Pick<Slot, 'sent' | 'digits' | 'as' | 'reading'> {
  const isPatch = sent.isPatch && base !== undefined;
  const asJson = ({ value, digits }: Read): ReturnType<typeof contentOf> => ({
    sent: value,
    digits,
    as: isPatch ? 'patch' : 'json',
  });
  if ('json' in sent) return asJson(readJson(sent.json));
  const json = postedJson(model, sent.entries, name);
  if (json !== undefined) return asJson(readJson(json, sent.entries));

  const tree = postedTree(model, sent.entries, name);
  const hasMembers = ['object', 'array', 'any'].includes(model.kind);
  const node = name || hasMembers ? tree : (tree.members.get('value') ?? new Posted());
  const reading = new FormReader(locale || 'en').read(model, node);
  return { sent: reading.value, as: 'form', reading };
}
