import type { Finding } from '../../model/keywords.js';
import { isBlank } from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { checkValue } from '../../validation/check.js';
import type { Field } from '../field.js';
import { formatted } from '../text/text-format.js';

/** Checks a field against its model, but not its members, and gives what was found. */
export function checkOwn(field: Field): Finding[] {
  const findings = findingsOf(field);
  field.session.findings.place(field, field, findings);
  return findings;
}

function findingsOf(field: Field): Finding[] {
  const { model, base, value, parent, required, session } = field;
  if (field.accessor === 'computed') return [];
  const { mandatory, options, native, advisory } = model.options;
  const blank = isBlank(value);
  if (value === undefined || (blank && mandatory)) {
    // An absent object raises no issues for its members.
    if (!required || (parent && !parent.container)) return [];
    // As in OpenAPI, a required `readOnly` member is the server's to give.
    if (model.options.readonly && !mandatory) return [];
    return [{ code: 'required', advisory: !mandatory && parent?.model.options.advisory }];
  }
  const findings = formatted('check', field) ?? checkValue(model, value, base);
  if (!options || findings.length || (blank && (native || value === null))) return findings;
  const offered =
    typeof options === 'function'
      ? field.status !== 'loading' && session.ask('choices', field)
      : model.choices;
  const values = model.kind === 'array' && Array.isArray(value) ? value : [value];
  const isOffered = (item: unknown): boolean =>
    !offered || offered.some((choice) => sameData(choice.value, item));
  return values.every(isOffered) ? [] : [{ code: 'enum', advisory }];
}
