import { attempt } from '../../model/errors/attempt.js';
import type { Model } from '../../model/model.js';
import { copyData } from '../../model/values/copy.js';
import { isContainer, readSafely, type Data } from '../../model/values/data.js';
import { emptyObject } from '../../model/values/new-value.js';
import { remember } from '../../model/values/remember.js';
import type { Field } from '../field.js';

const instances = new WeakMap<Model, Data | undefined>();

/** What a missing value shows without storing it: its part of its parent's default, or its own. */
export function displayedDefault({ parent, key, required, model }: Field): unknown {
  const outer = parent && !parent.container ? absentMembers(parent) : undefined;
  const inherited = outer && readSafely(outer, key);
  // A required one would look filled in while its issue says that it isn't.
  return inherited ?? (required ? undefined : model.options.default);
}

/** What the members of an absent group show. */
function absentMembers({ shown, model }: Field): Data | undefined {
  if (isContainer(shown)) return shown;
  if (!model.class) return undefined;
  // A class that can't be made is reported when the user first needs one.
  return remember(instances, model, () => attempt(() => emptyObject(model)));
}

/** The object or list for an absent group to become. It holds what its members were showing. */
export function materialise(group: Field): Data {
  const { shown, model, kind } = group;
  const preset = !model.class && isContainer(shown) && Array.isArray(shown) === (kind === 'array');
  // Emptying it again must not bring the default back.
  group.input.make(preset ? 'default' : 'nothing');
  return (preset ? copyData(shown) : kind === 'array' ? [] : emptyObject(model)) as Data;
}
