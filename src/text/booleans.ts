/** What a checkbox, a radio or a select may have as its value. */
const YES = /^(true|1|on|yes|y|checked)$/i;
const NO = /^(false|0|off|no|n)$/i;

/** Reads a control's value as a boolean, the same in the browser and on the server. */
export function readBoolean(text: string): boolean | undefined {
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}

/** Reads a boolean as a database writes it. In JSON a word such as "no" is text, and is refused. */
export function readFlag(text: string): boolean | undefined {
  return /^[01tf]$/.test(text) ? /[1t]/.test(text) : undefined;
}
