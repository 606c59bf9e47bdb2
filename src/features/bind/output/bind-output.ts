import { listenUntil } from '../../../elements/page-locale.js';
import type { Path } from '../../../model/values/path.js';
import type { Field } from '../../../state/field.js';
import { Binding } from '../binding/binding.js';

/** Has `print` called whenever the value at a path changes. The field's issues are shown elsewhere. */
export function bindOutput(path: Path, print: (field: Field | undefined) => void): Binding {
  return new Binding('output', path, (field, signal) => {
    const refresh = (): void => print(field);
    if (field) {
      const { session } = field;
      const viewer = { mute: true, update: refresh };
      let version: number | undefined;
      // A group is not told of a change to its members.
      const onFlush = (): void => {
        if (field.isGroup && version !== (version = session.version)) refresh();
      };
      listenUntil(session.listeners, onFlush, signal);
      field.attach(viewer);
      signal.addEventListener('abort', () => field.detach(viewer));
    }
    return { refresh };
  });
}
