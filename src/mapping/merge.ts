import { FormtieError } from '../model/errors/formtie-error.js';
import { isContainer, type Data } from '../model/values/data.js';
import type { MergeOptions } from './defining/options.js';
import { KeyCheck } from './merging/check-key.js';
import { Journal } from './merging/journal.js';
import { membersOf } from './planning/members.js';
import { Planner } from './planning/planner.js';
import { listOf, modelOf, UNKNOWN } from './planning/types.js';
import { updateObject } from './running/objects.js';
import { Run } from './running/run.js';
import { Slot } from './running/slot.js';
import { isCollection, isRecord, isSame } from './running/values.js';

/**
 * Brings an existing graph up to date and keeps its instances. Only what differs is written, and a
 * failure puts it all back. Returns the target.
 *
 * @example
 * merge(storedPerson, editedPerson, { contract: PersonModel, key: 'id' });
 */
export function merge<Target extends object>(
  target: Target,
  source: object,
  options?: MergeOptions<NoInfer<Target>>,
): Target {
  const isList = isCollection(target);
  if (!isList && !isRecord(target)) {
    throw new FormtieError('bad-target', `merge needs an object to update, not ${String(target)}.`);
  }
  const fits = isList ? isCollection(source) : isContainer(source) && !isCollection(source);
  if (!fits && !(target instanceof Map && isContainer(source))) {
    const given = isCollection(source) ? 'a collection' : String(source);
    const wanted = isList ? 'a collection' : 'an object';
    throw new FormtieError('bad-source', `merge can't update ${wanted} from ${given}.`);
  }

  const definition = { options: { ...options } as MergeOptions, rules: [] };
  let contract = modelOf(options?.contract);
  // The contract of a bare collection may be that of its items.
  if (isList && membersOf(contract).length) contract = listOf(contract);
  const place = { from: UNKNOWN, to: UNKNOWN, contract };
  const slot = new Slot(new Planner(definition), definition, place);
  const run = new Run(new Journal(), new KeyCheck([source, target]));
  try {
    // The root stays whatever its key says, since nothing holds it that could be given another.
    const route = isList ? undefined : slot.route(source, target);
    if (route?.kind === 'object') updateObject(route, source as Data, target as Data, run);
    else if (!isSame(slot.update(source, target, run, 0), target)) {
      throw new FormtieError('bad-target', `The target can't be changed. Give one that can.`);
    }
  } catch (thrown) {
    throw run.fail(thrown);
  }
  return target;
}
