import { FormtieError } from '../../model/errors/formtie-error.js';
import { jsonFieldOf, jsonParts } from '../../state/json/json-parts.js';
import type { Session } from '../../state/session.js';
import type { FormElement } from '../form-element.js';
import type { FormHooks } from '../form-hooks.js';

/** `post="json"`: the whole value in one field, in place of the controls' own. */
export function jsonPost(form: FormElement): FormHooks {
  return {
    willDraw(_session, changed) {
      if (!changed.has('post') || !form.post || form.post === 'json') return;
      form.fail(new FormtieError('bad-option', `post takes "json", not "${form.post as string}".`));
    },
    post(session, data) {
      if (form.post !== 'json') return false;
      form.syncControls();
      try {
        const parts = jsonParts(session.value, jsonFieldOf(form.name));
        for (const name of controlNames(session)) data.delete(name);
        for (const [name, part] of parts) data.set(name, part);
        return true;
      } catch (error) {
        // A value that holds itself has no JSON. It is too late to stop the post.
        form.fail(error);
        return false;
      }
    },
  };
}

/** The names of the fields' controls. A hidden input of the page's may be a token, and stays. */
function controlNames({ root }: Session): string[] {
  return root
    .walk()
    .flatMap(({ viewers }) => viewers.flatMap(({ element }) => element ?? []))
    .filter((element) => !element.matches('[type=hidden]'))
    .flatMap((element) => [element, ...element.querySelectorAll('[name]')])
    .flatMap((control) => control.getAttribute('name') ?? []);
}
