import { isOpening, type Edit } from '../../state/edit.js';
import type { Field } from '../../state/field.js';
import type { Hooks } from '../../state/hooks.js';
import { checkOwn } from '../../state/issues/own-check.js';
import { digitsIn, placeDigits } from '../../state/json/exact-json.js';
import { readLiteral } from '../../state/text/field-text.js';

/** A number's digits in JSON text, where a double can't hold them. */
interface Origin {
  readonly literal: string;
  /** The user has entered another number, which may yet be the same double. */
  replaced?: boolean;
}

/** For each group whose object came with such digits: that object, and its members' origins. */
const groups = new WeakMap<Field, { container: object; origins: WeakMap<Field, Origin> }>();
/** Whether each numeral came as a string. */
const cameAsText = new WeakMap<Field, boolean>();

function originOf(field: Field): Origin | undefined {
  const group = field.parent && groups.get(field.parent);
  return group && group.container === field.parent.container ? group.origins.get(field) : undefined;
}

/** The decimal that a field's number came as, whatever it holds now. */
export function originalDecimal(field: Field): string | undefined {
  return readLiteral(originOf(field)?.literal ?? '');
}

/** The digits of a field's number, while it is the one that came with them. */
export function keptLiteral(field: Field): string | undefined {
  const origin = originOf(field);
  const isKept = origin && !origin.replaced && Number(origin.literal) === field.value;
  return isKept ? origin.literal : undefined;
}

/** Whether a numeral is stored as a string. */
export function storesText(field: Field): boolean {
  return field.model.options.numeral === 'text' || Boolean(cameAsText.get(field));
}

/** Has each number's origin follow its field. `decimalsOf` gives what typed text may have meant. */
export function keepNumbers(decimalsOf: (field: Field, typed: string) => unknown[]): Hooks {
  return {
    check(field: Field, changed: boolean, edit: Edit) {
      const { value, model, input, container } = field;
      const isEntered = edit.by === 'user' && edit.field === field;
      if (model.options.numeral && changed && !isEntered && (value || isOpening(edit)))
        cameAsText.set(field, typeof value === 'string');
      const origin = originOf(field);
      if (origin && (isEntered ? !input.invalid : changed || edit.by === 'reset')) {
        origin.replaced =
          isEntered && !decimalsOf(field, edit.typed ?? '').includes(originalDecimal(field));
        checkOwn(field);
      }
      if (container) shareDigits(field, container);
    },
  };
}

/** Hands an object's digits to new fields, and tells it where the others have moved to. */
function shareDigits(field: Field, container: object): void {
  const digits = digitsIn(container);
  const before = groups.get(field);
  if (!digits && !before) return;
  const origins = before?.container === container ? before.origins : new WeakMap<Field, Origin>();
  groups.set(field, { container, origins });
  const placed = new Map<string, string>();
  for (const child of field.children) {
    const key = String(child.key);
    const holdsOrigin = (): boolean => Number(origins.get(child)?.literal) === child.value;
    const had = before?.origins.get(child);
    if (digits?.has(key) && !holdsOrigin()) origins.set(child, { literal: digits.get(key)! });
    if (holdsOrigin()) placed.set(key, keptLiteral(child) ?? String(child.value));
    if (had === origins.get(child)) continue;
    checkOwn(child);
    field.session.redraw(child);
  }
  if (digits) placeDigits(container, placed);
}
