import type { StandardResult } from '../../model/standard-schema/standard-schema.js';
import { isObject } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import type { Finding } from '../../validation/issue.js';
import type { Field } from '../field.js';
import { nearestField } from '../issues/findings.js';

/** What a Standard Schema found in a field's value. */
export function standardFindings(field: Field, { issues = [] }: StandardResult): Finding[] {
  return issues.flatMap((issue) => {
    const { code = 'custom', stock } = issue as { code?: string; stock?: boolean };
    const path = Array.from(issue.path ?? [], (step) => (isObject(step) ? step.key : step) as Key);
    const finding = { code, message: issue.message, path };
    return stock ? reword(field, finding) : finding;
  });
}

/** A library's stock message gives way to formtie's, which is for people and names the member at fault. */
function reword(root: Field, finding: Finding): Finding[] {
  const [field, rest] = nearestField(root, finding.path!);
  if (rest.length) return [finding];
  const hints = field
    .walk()
    .flatMap((inner) =>
      inner.findings
        .filter(({ advisory }) => advisory)
        .map((hint) => ({ ...hint, advisory: false, path: [...inner.path, ...hint.path!] })),
    );
  return hints.length ? hints : [finding];
}
