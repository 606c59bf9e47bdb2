import type { Feature } from '../../model/features.js';
import { WorkingCopy } from '../../state/immutable/working-copy.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** Makes what stands between a session and a value that must not be written to. */
    workingCopy?(): WorkingCopy;
  }
}

/** Editing without writing to the given value. */
export const immutable: Feature = {
  name: 'immutable',
  workingCopy: () => new WorkingCopy(),
  attach(form) {
    let connection: AbortController | undefined;
    // What a dialog is opened with next is a new value, even if it was typed in there before.
    const onClose = ({ target }: Event): void => {
      if ((target as Node).contains(form)) form.keeper.given.copy?.forgetRoots();
    };
    return {
      hostConnected() {
        const { signal } = (connection = new AbortController());
        form.getRootNode().addEventListener('close', onClose, { capture: true, signal });
      },
      hostDisconnected: () => connection?.abort(),
    };
  },
};
