import { FormtieError, messageOf } from '../../model/errors/formtie-error.js';
import type { Finding } from '../../model/keywords.js';
import type { FieldEdit } from '../edit.js';
import { SERVER } from '../issues/findings.js';

/** The writes of an edit. It gives a finding where the object can't take what was entered. */
type Write = () => Finding | void;
type UserEdit = Omit<FieldEdit, 'by'>;

/** Makes a change as the user. What it throws, such as a setter's error, is the field's issue. */
export function editAsUser(edit: UserEdit, write: Write): void {
  const { findings, pipeline } = edit.field.session;
  apply(edit, write);
  // A setter that refused a value because of this one may take it now.
  for (const field of [...findings.refused]) {
    const { retry, text } = field.input.invalid ?? {};
    if (retry && field !== edit.field) pipeline.amend(() => apply({ field, typed: text }, retry));
  }
}

function apply(edit: UserEdit, write: Write): void {
  const { field, typed: text } = edit;
  const { session, input } = field;
  if (field.disposed || field.readonly || field.disabled) return;
  session.flush();
  session.pipeline.apply({ ...edit, by: 'user' }, () => {
    input.dropInvalid();
    session.findings.replace(field, SERVER);
    try {
      const finding = write();
      if (finding) input.hold({ finding, text });
    } catch (error) {
      if (error instanceof FormtieError) {
        input.hold({ finding: { code: 'invalid' }, text });
        session.host.failed(error);
      } else {
        const finding = { code: 'setter', message: messageOf(error) };
        input.hold({ finding, text, retry: field.isGroup ? undefined : write });
      }
    }
    // Nobody watches an absent object, so the nearest one that is there is looked at.
    let nearest = field;
    while (nearest.parent && !nearest.parent.container) nearest = nearest.parent;
    session.markStale(nearest);
    session.markStale(field);
    session.redraw(field);
  });
}
