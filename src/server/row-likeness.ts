import { inTurn } from '../mapping/json/match-rows.js';
import type { Model } from '../model/model.js';
import { alternativesOf, expand } from '../model/schema-node.js';
import { isBlank, isContainer, isRecord, readSafely } from '../model/values/data.js';
import { groupValues } from '../model/values/group-values.js';
import { newValue } from '../model/values/new-value.js';
import { keyOf, type PairingRule } from '../model/values/pair-rows.js';
import { remember } from '../model/values/remember.js';
import { digitsIn } from '../state/json/exact-json.js';
import { plainJson } from '../state/json/plain-json.js';
import { isEditable, isMarked } from './access.js';
import { modelFor } from './choose-branch.js';

/** A posted or a stored row. */
export interface Row {
  readonly value: unknown;
  readonly key: string | undefined;
}

/** A row's key, with all the digits that it was sent with. */
export function keyIn(row: unknown, rowKey?: string): string | undefined {
  if (!isRecord(row)) return undefined;
  return keyOf((name) => digitsIn(row)?.get(name) ?? plainJson(readSafely(row, name)), rowKey);
}

/** The rules for the rows that no key has paired. Rows with different keys never pair. */
export function byLikeness(
  item: Model,
  earlier: readonly Row[],
  isJson: boolean,
): PairingRule<Row>[] {
  const known = new Map<unknown, Parts>();
  const partsOf = (value: unknown): Parts =>
    remember(known, value, () => divide(item, plainJson(value)));
  const content = ({ key, value }: Row): string => JSON.stringify([key, partsOf(value).content]);
  // Bracketed names leave out what the model doesn't describe.
  const fixedIn = (value: unknown): string =>
    partsOf(value)
      .fixed.concat(isJson ? partsOf(value).undescribed : [])
      .join();
  const fixed = ({ key, value }: Row): string => JSON.stringify([key, fixedIn(value)]);
  const whole = (row: Row): string => content(row) + fixed(row);

  // Otherwise rows that look alike may differ in what the request doesn't show.
  const showsAll = isJson && !hasSecrets(item);
  const ofNewRow = showsAll ? '' : fixedIn(newValue(item));
  return [
    { mark: showsAll ? inTurn(whole) : whole, repeats: true },
    { mark: content, repeats: true },
    // An edited row brings back what can't be edited, and a new one has none of that.
    {
      mark: (row) => (['', ofNewRow].includes(fixedIn(row.value)) ? undefined : fixed(row)),
      repeats: showsAll,
    },
    { mark: byInnerKeys(earlier), accepts: (row, before) => fixed(row) === fixed(before) },
  ];
}

/** What is filled in of a row, as texts that are the same however it was stored or posted. */
type Parts = Record<'content' | 'fixed' | 'undescribed', string[]>;

/** Sorts a value's members by who can change them. Of an inner list, only what can be edited counts. */
function divide(
  model: Model,
  json: unknown,
  path = '',
  parts: Parts = { content: [], fixed: [], undescribed: [] },
): Parts {
  // These are not sent back unless they are replaced.
  if (model.options.writeOnly || model.kind === 'file') return parts;
  const shape = modelFor(model, json);
  if (!isContainer(json)) note(json, path, parts.content);
  else if (Array.isArray(json)) {
    const inner = { content: parts.content, fixed: [], undescribed: [] };
    json.forEach((row, at) => divide(shape.child(at), row, `${path}/${at}`, inner));
  } else {
    const digits = digitsIn(json);
    for (const key of Object.keys(json).sort()) {
      const [member, place] = [digits?.get(key) ?? json[key], `${path}/${key}`];
      if (!shape.hasControl(key)) note(member, place, parts.undescribed);
      else if (isEditable(shape, key)) divide(shape.child(key), member, place, parts);
      else if (!shape.child(key).options.computed) note(member, place, parts.fixed);
    }
  }
  return parts;
}

/** An unticked box posts the same as a missing one, so `false` is not noted. */
function note(json: unknown, path: string, texts: string[]): void {
  if (isContainer(json))
    for (const key of Object.keys(json).sort()) note(json[key], `${path}/${key}`, texts);
  else if (!isBlank(json) && json !== false) texts.push(JSON.stringify([path, String(json)]));
}

function hasSecrets(item: Model): boolean {
  const nodes = expand(item.roots, (node) => [
    ...alternativesOf(node),
    ...Object.values({ ...node.properties, ...node.patternProperties }),
    ...[node.items, node.additionalProperties].filter((inner) => inner !== undefined),
  ]);
  // What `describe()` says of a member is in no node until the member is asked for.
  return (
    nodes.some(({ writeOnly }) => writeOnly) ||
    item.keys.some((key) => isMarked(item.child(key), 'writeOnly'))
  );
}

/** Marks a row by the one stored row that has the keys of the rows inside it. */
function byInnerKeys(earlier: readonly Row[]): PairingRule<Row>['mark'] {
  let owners: Map<string, Row[]> | undefined;
  const keysOf = ({ value }: Row): string[] => [...new Set(keysInside(plainJson(value)))];
  return (row, isEarlier) => {
    if (isEarlier) return row;
    for (const key of keysOf(row)) {
      owners ??= groupValues(
        earlier.flatMap((one) => keysOf(one).map((its): [string, Row] => [its, one])),
      );
      if (owners.get(key)?.length === 1) return owners.get(key)![0];
    }
    return undefined;
  };
}

function keysInside(json: unknown): string[] {
  return Object.values(isContainer(json) ? json : {}).flatMap((member) =>
    keysInside(member).concat((Array.isArray(json) && keyIn(member)) || []),
  );
}
