import { css } from 'lit';
import { attempt } from '../../model/errors/attempt.js';
import { messageOf } from '../../model/errors/formtie-error.js';
import { parseJson } from '../../model/json-document.js';
import { isOfKind } from '../../model/shape.js';
import { isObject } from '../../model/values/data.js';
import type { Field } from '../../state/field.js';
import { losesDigits } from '../../text/decimal.js';
import { createElement, setAttribute } from '../../widgets/attributes.js';
import { keepSelection } from '../../widgets/controls/caret.js';
import { innerControl } from '../../widgets/controls/custom-control.js';
import { hasFocus } from '../../widgets/focus.js';
import type { ControlWidget } from '../../widgets/widget.js';
import { inputError } from './controls.js';

/** A value as JSON, or nothing for one that would not come back the same, such as a `Date`. */
function toText(value: unknown): string | undefined {
  function plain(this: Record<string, unknown>, key: string, member: unknown): unknown {
    const own = this[key];
    const prototype: unknown = isObject(own) && !Array.isArray(own) && Object.getPrototypeOf(own);
    if (prototype && prototype !== Object.prototype) throw new TypeError();
    return member;
  }
  return attempt(() => JSON.stringify(value, plain, 2) ?? '');
}

const boxes = new WeakMap<Field, HTMLInputElement>();

/** Any value, as text. */
export const json: ControlWidget<HTMLInputElement> = {
  tag: 'textarea',
  attributes: { spellcheck: 'false', autocapitalize: 'off', dir: 'ltr', 'data-json': 'true' },
  event: 'input',
  // A string whose format is `json` holds the text already.
  accepts: ({ options, shown, kind }) =>
    options.widget !== undefined && !/date|file|bigint/.test(kind) && toText(shown) !== undefined,
  create(field) {
    // A field is drawn anew when its value turns into another kind, which one key here can do.
    const earlier = boxes.get(field);
    if (!earlier || !hasFocus(earlier)) boxes.set(field, createElement(this.tag!) as never);
    return boxes.get(field)!;
  },
  read({ value: text }, field) {
    if (!text?.trim()) return undefined;
    const reason = syntaxErrorIn(text);
    if (reason) return inputError(field, reason.code, reason.line);
    const value: unknown = JSON.parse(text);
    const { kind, choosers } = field;
    const takesIt = choosers.length || kind === 'enum' || value === null || isOfKind(value, kind);
    return takesIt ? value : inputError(field, 'type');
  },
  write(box, { shown }) {
    const text = toText(shown) ?? '';
    // The user's own layout stays for as long as it says the same.
    const isSame = attempt(() => toText(JSON.parse(box.value))) === text;
    if (isSame || box.value === text) return;
    // A custom element passes its text on later, so its box is given the same now.
    const inner = innerControl(box) ?? box;
    keepSelection(inner, () => (inner.value = box.value = text));
  },
  update(box, { shown }) {
    const lines = (hasFocus(box) ? box.value : (toText(shown) ?? '')).split('\n').length;
    setAttribute(box, 'rows', String(Math.min(Math.max(lines, 3), 20)));
  },
};

export const jsonStyles = css`
  @layer formtie {
    .tie-styled .tie-field {
      > [data-json] {
        font-family: ui-monospace, monospace;
        font-size: 0.875em;
        text-align: left !important;
      }
      /* The text says which kind of value it is. */
      &:has(> [data-json]) :is(.tie-chooser, .tie-lead:not(:has(.tie-key))) {
        display: none;
      }
    }
  }
`;

/** A string, else a comment, a byte order mark or a comma with nothing after it, else a number. */
const TOKEN =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|([/\ufeff]|,(?=\s*[\]}]))|(\d+(?:\.\d+)?(?:e[+-]?\d+)?)/gi;

/** The first thing that keeps a text from being read as JSON without loss. */
export function syntaxErrorIn(text: string): { code: string; line: number } | undefined {
  let broken = Infinity;
  try {
    parseJson(text, '');
  } catch (error) {
    broken = Number(/^, line (\d+)/.exec(messageOf(error))?.[1] ?? 1);
  }
  // A file may have these, but the value would not keep them.
  for (const { 1: stray, 2: number = '0', index } of text.matchAll(TOKEN)) {
    if (!stray && !losesDigits(number)) continue;
    const line = text.slice(0, index).split('\n').length;
    if (line < broken) return { code: stray ? 'json' : 'jsonPrecision', line };
    break;
  }
  return broken < Infinity ? { code: 'json', line: broken } : undefined;
}
