export const controlsOf = (host) => [...host.querySelectorAll('input:not([type=hidden]), select')];

export const controlShowing = (host, text) =>
  controlsOf(host).find((control) => control.value === text);

function shownBy(control) {
  if (control.type === 'checkbox') return String(control.checked);
  return control.localName === 'select' ? control.selectedOptions[0]?.label : control.value;
}

const leavesOf = (value) =>
  typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : [String(value)];

/** Throws unless every member of the value is shown by a control of its own, in order. */
export function checkControls(host, value) {
  const leaves = leavesOf(value);
  let found = 0;
  for (const control of controlsOf(host)) {
    if (shownBy(control)?.toLowerCase() === leaves[found]) found++;
  }
  if (found < leaves.length) {
    throw new Error(`No control shows "${leaves[found]}", value ${found + 1} of ${leaves.length}.`);
  }
}
