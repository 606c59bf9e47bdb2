import { Model } from '../model/model.js';
import { expand } from '../model/schema-node.js';
import { isContainer } from '../model/values/data.js';
import { postsJson } from '../state/text/form-entries.js';
import { modelFor } from './choose-branch.js';
import { Allowance, MAX_VALUES, RequestError } from './limits.js';
import { Posted } from './posted-tree.js';
import { readJsonBox } from './read-json.js';
import { choiceFor, isTicked, readText, type Read } from './read-text.js';

/** What a form said of one place. Its `value` is plain data, and `undefined` for an empty box. */
export interface Reading extends Read {
  /** The text, where it was one box's. */
  readonly text?: string;
  /** The members that were posted, or the rows by index. */
  readonly members?: ReadonlyMap<string, Reading>;
  /** Nothing was filled in, here or below. */
  readonly isBlank?: boolean;
  /** The value came as JSON, from the `json` widget. */
  readonly isJson?: boolean;
  /** Reads the same members by other branches and conditions than the request alone points to. */
  readonly readAs?: (model: Model) => Reading;
}

const INDEX = /^(0|[1-9]\d*)$/;

/** Gives the texts of a posted form the types of a model. */
export class FormReader {
  readonly #locale: string;
  readonly #allowance = new Allowance(8);
  readonly #gaps = new Allowance();
  /** A union is read twice, which would multiply at each level. */
  readonly #known = new Map<Posted, Map<Model, Reading>>();

  constructor(locale: string) {
    this.#locale = locale;
  }

  read(model: Model, node: Posted): Reading {
    this.#allowance.spend();
    const text = node.values.at(-1);
    if (postsJson(model) && typeof text === 'string' && !node.members.size && !node.isList) {
      const json = readJsonBox(text);
      return json ? { ...json, isJson: true } : this.#readSingle(model, node);
    }
    if (!hasMembers(model, node)) return this.#readSingle(model, node);
    const known = this.#known.get(node) ?? new Map<Model, Reading>();
    this.#known.set(node, known);
    if (!known.has(model)) {
      // The branch is told by the members, and the members' types by the branch.
      const branch = model.varies ? modelFor(model, this.#readGroup(model, node).value) : model;
      known.set(model, this.#readGroup(branch, node, true));
    }
    return known.get(model)!;
  }

  #readSingle(model: Model, { values }: Posted): Reading {
    // Rails and ASP.NET send a hidden "no" with each box, one before it and one after.
    const last = (model.type === 'boolean' && values.find(isTicked)) || values.at(-1);
    if (typeof last !== 'string') return { value: last, isBlank: !last };
    // Browsers send each line break as CRLF.
    const text = last.replaceAll('\r\n', '\n');
    const isText = model.type === 'string' || model.type === 'any';
    if (isText ? text : text.trim()) return { ...readText(model, text, this.#locale), text };
    return { value: choiceFor(model, ''), text, isBlank: true };
  }

  #readGroup(model: Model, node: Posted, isSettled = false): Reading {
    const members = new Map<string, Reading>();
    if (isList(model, node)) {
      const rows = this.#rowsOf(model, node).map((row, at) => this.read(model.child(at), row));
      rows.forEach((row, index) => members.set(String(index), row));
      return { value: rows.map(({ value }) => value), members, isBlank: !rows.length };
    }
    for (const [key, member] of node.members) {
      const child = (!isSettled && inAnyBranch(model, key)) || model.child(key);
      members.set(key, this.read(child, member));
    }
    const filled = [...members].filter(([, { value }]) => value !== undefined);
    return {
      value: Object.fromEntries(filled.map(([key, { value }]) => [key, value])),
      members,
      readAs: (other) => this.#readGroup(other, node, true),
      // The name of an entry is something that was filled in.
      isBlank: [...members].every(([key, { isBlank }]) => isBlank && model.declares(key)),
    };
  }

  /** The rows in the order of their numbers, then those that were posted under `name[]`. */
  #rowsOf(model: Model, node: Posted): Posted[] {
    const numbered = [...node.members].flatMap(([key, row]) => {
      if (!INDEX.test(key)) return [];
      if (Number(key) < MAX_VALUES) return [{ index: Number(key), row }];
      throw new RequestError('limit', `A row's index is too high: the limit is ${MAX_VALUES - 1}.`);
    });
    const rows: Posted[] = [];
    for (const { index, row } of numbered.sort((a, b) => a.index - b.index)) {
      // A gap is a row that was removed, unless a row can send nothing.
      while (rows.length < index && keepsPlace(model, rows.length)) {
        this.#gaps.spend();
        rows.push(new Posted());
      }
      rows.push(row);
    }
    // An empty value is how a page says that a list is there, with nothing ticked.
    for (const value of node.values.filter(Boolean)) {
      const row = new Posted();
      row.values.push(value);
      rows.push(row);
    }
    return rows;
  }
}

function hasMembers({ kind, class: type }: Model, node: Posted): boolean {
  if (kind === 'array' || node.members.size) return true;
  if (kind === 'object')
    return !node.values.some(Boolean) && (!type || isContainer(type.prototype));
  return kind === 'any' && node.isList;
}

function isList({ kind }: Model, { members }: Posted): boolean {
  if (kind === 'array' || kind === 'object') return kind === 'array';
  return [...members.keys()].every((key) => INDEX.test(key) && Number(key) < members.size);
}

function keepsPlace(list: Model, index: number): boolean {
  const row = list.child(index);
  const isBox = ({ type }: Model): boolean => type === 'boolean';
  const hasOnlyBoxes = row.keys.length > 0 && row.keys.every((key) => isBox(row.child(key)));
  return index < list.slots || isBox(row) || hasOnlyBoxes;
}

/** How some branch describes a member that the model itself doesn't. */
function inAnyBranch(model: Model, key: string): Model | undefined {
  if (model.names(key)) return undefined;
  const node = expand(model.roots).find(({ properties }) => properties?.[key])?.properties![key];
  return node && Model.of(node);
}
