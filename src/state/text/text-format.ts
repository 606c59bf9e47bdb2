import { features } from '../../model/features.js';
import type { Finding } from '../../model/keywords.js';
import type { Model } from '../../model/model.js';
import type { Display } from '../../text/print.js';
import type { DateStyle } from '../../text/wall-clock.js';
import type { Field } from '../field.js';
import { dateFormat } from './date-format.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    readonly textFormat?: TextFormat;
  }
}

/** How a control spells its value where that is not the field's own way. */
export interface Notation {
  /** As a posted form has it. */
  canonical?: boolean;
  /** With `canonical`: a person reads it, as in `<input type="number">`, so `scale` applies. */
  scaled?: boolean;
  /** Only a label stands for a choice, since the person can't see its value. */
  labelsOnly?: boolean;
  dateStyle?: DateStyle;
}

/** What text stands for, or why it stands for nothing. */
export type Parsed = { value: unknown } | { finding: Finding };

/**
 * How some values are written, read and judged. Each member gives nothing for a field that is not
 * its concern, and no two formats are concerned with the same one.
 */
export interface TextFormat {
  /** The text for a box. */
  text?(field: Field, value: unknown, notation: Notation): string | undefined;
  read?(field: Field, text: string, notation: Notation): Parsed | undefined;
  /** The text for a message or an option, which is never rounded. */
  name?(field: Field, value: unknown): string | undefined;
  /** The text for a label or an output. */
  print?(field: Field, value: unknown, display: Display | undefined): string | undefined;
  /** The text for a post. */
  canonical?(model: Model, value: unknown): string | undefined;
  /** The text for a post, where the field knows more of its value than the value tells. */
  posted?(field: Field): string | undefined;
  /** What is wrong with the field's value, in place of what `checkValue` finds. */
  check?(field: Field): Finding[] | undefined;
}

const CORE = { textFormat: dateFormat };

type Point<Name extends keyof TextFormat> = NonNullable<TextFormat[Name]>;

/** The answer of the format that is concerned, if one is. */
export function formatted<Name extends keyof TextFormat>(
  name: Name,
  ...about: Parameters<Point<Name>>
): ReturnType<Point<Name>> | undefined;
export function formatted(name: keyof TextFormat, ...about: unknown[]): unknown {
  for (const { textFormat } of [CORE, ...features]) {
    const answer = textFormat?.[name]?.(...(about as [never, never, never]));
    if (answer !== undefined) return answer;
  }
  return undefined;
}
