import { sameItems } from '../../model/values/equality.js';
import { groupValues } from '../../model/values/group-values.js';
import type { Session } from '../../state/session.js';
import type { FormElement } from '../form-element.js';
import { controlsOf, isSubmitter } from './form-members.js';

export type FormEntry = [name: string, value: string | Blob];

/** Makes each name have just these values. One that the browser got right keeps its place. */
export function replaceEntries(
  data: FormData,
  entries: Iterable<[name: string, values: FormEntry[1][]]>,
): void {
  const native = groupValues(data);
  for (const [name, values] of entries) {
    if (sameItems(values, native.get(name) ?? [])) continue;
    if (values.length === 1) data.set(name, values[0]!);
    else {
      data.delete(name);
      for (const value of values) data.append(name, value);
    }
  }
}

const nameOf = (control: Element): string => control.getAttribute('name')!;

/**
 * Has `post` rewrite what one element's controls have put in a form's data. The entries of the
 * form's other controls and of its submitter stay before and after them, also under the same name.
 */
export function postOwnEntries(
  element: FormElement,
  data: FormData,
  post: (session: Session, own: FormData) => void,
): void {
  const controls = controlsOf(element.form);
  const isOwn = (control: Element): boolean => element.holds(control) && !isSubmitter(control);
  const others = new Set(controls.filter((control) => !isOwn(control)).map(nameOf));
  const mine = groupValues(controls.filter(isOwn).map((control) => [nameOf(control), control]));
  const [before, after]: [FormEntry[], FormEntry[]] = [[], []];
  const own = new FormData();
  let side = before;
  for (const [name, value] of data) {
    const candidates = mine.get(name);
    if (!candidates || (others.has(name) && !takeSender(candidates, value)))
      side.push([name, value]);
    else {
      own.append(name, value);
      side = after;
    }
  }
  const session = catchUp(element, own);
  if (session) post(session, own);
  const emptied = [...mine.keys()].map((name): [string, never[]] => [name, []]);
  replaceEntries(data, new Map([...emptied, ...groupValues([...before, ...own, ...after])]));
}

/** The browser read the controls before the latest writes reached them, and rows may be gone since. */
function catchUp(element: FormElement, own: FormData): Session | undefined {
  const names = (): string[] => [...element.querySelectorAll('[name]')].map(nameOf);
  const read = names();
  const { session } = element;
  const present = new Set(names());
  for (const name of read) if (!present.has(name)) own.delete(name);
  return session;
}

/** Whether one of these controls has sent a value. If it can send no other, it is taken off the list. */
function takeSender(controls: HTMLInputElement[], value: FormEntry[1]): boolean {
  return controls.some((control, index) => {
    const { files, multiple, selectedOptions } = control as HTMLInputElement & HTMLSelectElement;
    if (control.matches(':disabled, :is([type=checkbox], [type=radio]):not(:checked)'))
      return false;
    if (files) return typeof value !== 'string';
    const sent = [...(selectedOptions ?? [control])].some((each) => each.value === value);
    return sent && (multiple || controls.splice(index, 1));
  });
}
