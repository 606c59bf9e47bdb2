import type { Field } from '../../../state/field.js';
import { showsIssues } from '../../../state/issues/visible-issues.js';
import type { Session } from '../../../state/session.js';
import { elementOf } from '../../widgets/groups/views.js';

/** Where on the page a field's issues go. */
export interface Spot {
  readonly field: Field;
  /** The field itself or, where it has no control, the nearest one around it that has. */
  readonly shownBy: Field;
  readonly element: Element | null;
  /** Its issues are showing. */
  readonly touched: boolean;
}

export function spotOf(field: Field): Spot {
  let { touched } = field.input;
  let shownBy = field;
  while (shownBy.parent && !showsIssues(shownBy)) {
    shownBy = shownBy.parent;
    touched ||= shownBy.input.touched;
  }
  return { field, shownBy, element: elementOf(shownBy) ?? null, touched };
}

/** Opens the groups around some fields, and focuses the first. */
export function goTo(fields: readonly Field[]): void {
  const { session } = fields[0]!;
  session.ask('uncover', fields);
  session.flush();
  spotOf(fields[0]!).shownBy.focus();
}

/** The fields with issues, in no order. */
export function issueSpots(session: Session): Spot[] {
  return [...session.findings.invalid].map(spotOf);
}

/** Sorts by place on the page, which a layout makes different from the model's order. */
export function byPosition(a: Spot, b: Spot): number {
  if (!a.element || !b.element || a.element === b.element) return 0;
  return a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
