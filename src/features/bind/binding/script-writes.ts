type Notice = (member: string) => void;

const MEMBERS = ['value', 'checked', 'selectedIndex', 'valueAsNumber', 'valueAsDate'];
const notices = new WeakMap<Element, Notice | undefined>();

/**
 * Has `notice` called when a script sets a native control's content or custom validity. No event
 * tells of those, and the browser judges `requestSubmit()` before it fires any.
 */
export function noticeWrites(control: HTMLElement, notice: Notice, signal: AbortSignal): void {
  if (!notices.has(control)) intercept(control as HTMLInputElement);
  notices.set(control, notice);
  signal.addEventListener('abort', () => notices.set(control, undefined));
}

function intercept(control: HTMLInputElement): void {
  // A framework may have accessors of its own on the control.
  const inner = Object.create(
    Object.getPrototypeOf(control),
    Object.getOwnPropertyDescriptors(control),
  ) as HTMLInputElement;
  for (const member of MEMBERS.filter((each) => each in control)) {
    Object.defineProperty(control, member, {
      configurable: true,
      get: (): unknown => Reflect.get(inner, member, control),
      set(value) {
        Reflect.set(inner, member, value, control);
        notices.get(control)?.(member);
      },
    });
  }
  control.setCustomValidity = (message) => {
    inner.setCustomValidity.call(control, message);
    notices.get(control)?.('validity');
  };
}
