import { css, type CSSResult } from 'lit';
import { features } from '../../model/features.js';
import { longTextStyles } from '../../widgets/add-ons/long-text.js';
import { revealStyles } from '../../widgets/add-ons/reveal.js';
import { colourStyles } from '../../widgets/built-in/colour.js';
import { controlStyles } from '../../widgets/styles/control-styles.js';
import { fieldStyles } from '../../widgets/styles/field-styles.js';
import { noticeStyles } from '../notice.js';
import { sheetFrame } from './frameworks.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** What it adds to the default sheet. */
    readonly styles?: CSSResult;
  }
}

// Colours are mixed from the page's own text colour, so they suit a light page and a dark one.
const baseStyles = css`
  @layer formtie {
    tie-form,
    tie-bind,
    tie-field {
      display: block;
    }
    :is(tie-form, tie-bind, tie-field)[hidden] {
      display: none;
    }
    .tie-styled {
      --_gap: var(--tie-gap, 1em);
      --_radius: var(--tie-radius, 0.375em);
      --_accent: var(--tie-accent, color-mix(in oklab, #2a6df5 80%, currentColor));
      --_error: var(--tie-error, color-mix(in oklab, #f03a34 70%, currentColor));
      --_muted: var(--tie-muted, color-mix(in srgb, currentColor 74%, transparent));
      --_border: var(--tie-border, color-mix(in srgb, currentColor 46%, transparent));
      --_line: color-mix(in srgb, currentColor 16%, transparent);
      --_tint: color-mix(in srgb, currentColor 6%, transparent);
      overflow-wrap: anywhere;
    }
    .tie-error {
      margin: 0 0 1em;
      padding: 0.6em 0.9em;
      border: 2px solid var(--tie-error, #e5484d);
      border-radius: var(--tie-radius, 0.375em);
      overflow-wrap: anywhere;
    }
  }
`;

const coreStyles = [
  baseStyles,
  fieldStyles,
  controlStyles,
  colourStyles,
  longTextStyles,
  revealStyles,
  noticeStyles,
];

/** A sheet serves only the document that it was made for. */
const sheets = new WeakMap<Document, { sheet: CSSStyleSheet; key?: string }>();

/** Adds the default sheet to the tree that an element is in, once, and beside the sheets that it has. */
export function adoptStyles(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  // By name, so that the order in which features come makes no difference.
  const added = features.filter(({ styles }) => styles).sort((a, b) => (a.name < b.name ? -1 : 1));
  const parts = [...coreStyles, ...added.map(({ styles }) => styles)];
  const page = element.ownerDocument;
  if (!page.defaultView) return;
  const made = sheets.get(page) ?? { sheet: new page.defaultView.CSSStyleSheet() };
  const { sheet } = made;
  const [before, after] = sheetFrame(page);
  const key = `${parts.length} ${before.length} ${after.length}`;
  if (key !== made.key) sheet.replaceSync(before + parts.join('') + after);
  sheets.set(page, { sheet, key });
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
