import type { Feature } from '../../model/features.js';
import { PrivateCopy } from './working-copy.js';

/** Editing without writing to the given value. */
export default {
  name: 'immutable',
  workingCopy: () => new PrivateCopy(),
  formHooks(form) {
    let connection: AbortController | undefined;
    // What a dialog is opened with next is a new value, even if it was typed in there before.
    const onClose = ({ target }: Event): void => {
      if ((target as Node).contains(form)) form.controller.given.copy?.forgetRoots();
    };
    return {
      hostConnected() {
        const { signal } = (connection = new AbortController());
        form.getRootNode().addEventListener('close', onClose, { capture: true, signal });
      },
      hostDisconnected: () => connection?.abort(),
    };
  },
} satisfies Feature;
