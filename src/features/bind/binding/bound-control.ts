import { toKeys, type Path } from '../../../model/values/path.js';
import type { Edit } from '../../../state/edit.js';
import { editAsUser } from '../../../state/edits/user-edit.js';
import type { Field } from '../../../state/field.js';
import { setText } from '../../../widgets/attributes.js';
import { ControlTie } from '../../../widgets/controls/control-tie.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';
import { afterPress, hasFocus } from '../../../widgets/focus.js';
import { looseField } from '../loose-field.js';
import { bindOutput } from '../output/bind-output.js';
import { printField } from '../output/print-member.js';
import { modelAt } from '../paths.js';
import { takeFromControl } from '../reading/control-value.js';
import type { Binder } from './binder.js';
import { Binding, type Showing } from './binding.js';
import { widgetOf } from './control-widgets.js';
import { giveBack, lock } from './overrides.js';
import { scriptEdits } from './script-edits.js';
import { noticeWrites } from './script-writes.js';

/** The binding of one of the author's named controls. An `<output>` only shows its field. */
export function bindControl(binder: Binder, element: HTMLElement, path: Path): Binding {
  if (element.localName === 'output')
    return bindOutput(path, (field) => setText(element, printField(field, path)));
  const tie: Binding['tie'] = (field, signal) => {
    // It may be a copy of one that was bound.
    giveBack(element);
    signal.addEventListener('abort', () => giveBack(element));
    return field
      ? tieControl(binder, element, field, signal)
      : awaitRow(binder, element, path, signal);
  };
  return new Binding('control', path, tie, ({ kind }) => {
    const { type, multiple } = element as Partial<HTMLInputElement>;
    // Showing a password changes its type, but not how it is read.
    return [kind, type === 'password' ? 'text' : type, multiple, binder.host.widgets];
  });
}

/** Reads what scripts have put in the controls without firing an event. */
export function syncScriptEdits({ bindings }: Binder): void {
  // Reading one checkbox of a list must not write over the next.
  for (const commit of [...bindings.values()].map(({ showing }) => showing?.pin?.())) commit?.();
}

/** Tells its own writes to the control from a script's. */
class OwnTie extends ControlTie {
  isWriting = false;

  override update(edit?: Edit): void {
    this.isWriting = true;
    try {
      super.update(edit);
    } finally {
      this.isWriting = false;
    }
  }
}

function tieControl(
  binder: Binder,
  element: HTMLElement,
  field: Field,
  signal: AbortSignal,
): Showing {
  const { session, kind } = field;
  const tie = new OwnTie(field, element, widgetOf(element, field, binder.host.widgets));
  const bound = binder.boundTo(field);
  // An earlier control's edit may have tied this one anew.
  const send = (): unknown => signal.aborted || tie.handleEvent(new Event('change'));
  const show = (): unknown => signal.aborted || bound.update();
  const { isPending, pin, settle } = scriptEdits(element, field, binder, send, show);

  function update(edit: Edit): void {
    if (field.kind !== kind) binder.invalidate();
    if (!isPending(edit)) {
      tie.update(edit);
      settle();
    }
    lock(element, field);
  }

  function leave(): void {
    // When the window loses the focus, the control keeps it.
    if (hasFocus(element) || field.disposed) return;
    pin()?.();
    if (signal.aborted) return;
    tie.leave();
    settle();
    afterPress(() => field.disposed || bound.active || field.touch());
  }

  /** What may decide whether the form can be submitted is read at once. */
  function written(member: string): void {
    if (tie.isWriting) return;
    const act =
      member === 'validity' ? () => bound.check() : session.findings.invalid.size && pin();
    if (!act) return;
    act();
    session.flush();
  }

  if (!isCustom(element)) noticeWrites(element, written, signal);
  element.addEventListener('input', settle, { signal });
  element.addEventListener('change', settle, { signal });
  element.addEventListener('focusout', leave, { signal });
  signal.addEventListener('abort', () => tie.dispose());
  bound.add(element, signal, update);
  return { pin };
}

/** With its row or branch absent, the control is blank. Entering something makes the row. */
function awaitRow(binder: Binder, element: HTMLElement, path: Path, signal: AbortSignal): Showing {
  const { session, host } = binder;
  const blank = looseField(modelAt(session.root.base, session.value, path), session.wording);
  const widget = widgetOf(element, blank, host.widgets);
  const tie = new ControlTie(blank, element, widget);
  // A record could take the name of a CSRF token, which is the server's all the same.
  if (!element.matches('[type=hidden]') || toKeys(path).length > 1) tie.update();
  tie.dispose();
  const take = (): void =>
    takeFromControl(
      session.root.base,
      session.value,
      { element, path },
      host.widgets,
      session.wording,
    );
  const enter = (): void => editAsUser({ field: binder.nearest(path) }, take);
  for (const type of [widget.event ?? ['input', 'change']].flat())
    element.addEventListener(type, enter, { signal });
  return { refresh: () => lock(element, session.settings) };
}
