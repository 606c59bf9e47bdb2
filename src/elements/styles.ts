import { css } from 'lit';

// Colours are mixed from the page's own text colour, so they suit a light page and a dark one.
const styles = css`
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
      accent-color: var(--_accent);
      overflow-wrap: anywhere;

      [hidden] {
        display: none !important;
      }
      fieldset {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      .tie-stack > * + * {
        margin-block-start: var(--_gap);
      }
      .tie-chunk {
        content-visibility: auto;
        /* Containment clips, so focus rings need room. */
        margin: calc(var(--_gap) - 4px) -4px -4px;
        padding: 4px;
      }
      .tie-field {
        position: relative;
      }
      .tie-label {
        display: block;
        margin-block-end: 0.3em;
        padding: 0;
        font-weight: 600;
      }
      .tie-required::after {
        content: ' *';
        content: ' *' / '';
        color: var(--_error);
      }
      .tie-control:where(:not([type='checkbox'])),
      .tie-key,
      .tie-chooser,
      .tie-add,
      .tie-button {
        box-sizing: border-box;
        width: 100%;
        min-height: 2.5em;
        margin: 0;
        padding: 0.45em 0.65em;
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
        background: var(--tie-background, transparent);
        color: inherit;
        font: inherit;
      }
      .tie-control {
        display: block;
      }
      .tie-control[readonly] {
        background: var(--_tint);
      }
      .tie-control[type='color'] {
        width: 4em;
        height: 2.5em;
        padding: 0.2em;
      }
      .tie-control[aria-invalid] {
        border-color: var(--_error);
        box-shadow: 0 0 0 1px var(--_error);
      }
      textarea {
        resize: vertical;
      }
      option {
        background: Canvas;
        color: CanvasText;
      }
      :is(input, select, textarea, button):focus-visible {
        outline: 2px solid var(--_accent);
        outline-offset: 1px;
      }
      :is(input, select, textarea, button):is(:disabled, [aria-disabled]) {
        opacity: 0.55;
        cursor: default;
      }
      output {
        display: block;
        min-height: 1lh;
        white-space: pre-wrap;
      }
      .tie-option,
      .tie-range {
        display: flex;
        align-items: center;
        gap: 0.55em;
        min-height: 1.9em;
      }
      .tie-range input {
        flex: 1;
        min-width: 0;
      }
      .tie-range span {
        min-width: 3ch;
        text-align: end;
      }
      .tie-option input,
      .tie-inline > input {
        display: inline-block;
        flex: none;
        width: 1.15em;
        height: 1.15em;
        margin: 0;
        font: inherit;
        vertical-align: -0.2em;
      }
      .tie-inline > .tie-label {
        display: inline;
        padding-inline-start: 0.55em;
      }
      .tie-description,
      .tie-status,
      .tie-issue {
        margin: 0.3em 0 0;
        color: var(--_muted);
        font-size: 0.875em;
        white-space: pre-line;
      }
      .tie-issue {
        color: var(--_error);
        font-weight: 600;
      }
      fieldset > p.tie-description,
      fieldset > p.tie-issue {
        margin: 0 0 0.6em;
      }
      .tie-field .tie-group > fieldset > .tie-body:has(> .tie-stack > *) {
        margin-block-start: 0.3em;
        padding-inline-start: min(1em, 3vw);
        border-inline-start: 2px solid var(--_line);
      }
      .tie-add,
      .tie-button {
        width: auto;
        padding-inline: 0.9em;
        cursor: pointer;
      }
      .tie-stack:not(:empty) + .tie-add {
        margin-block-start: var(--_gap);
      }
      .tie-lead {
        display: flex;
        gap: 0.5em;
        margin-block-end: 0.4em;
      }
      .tie-lead:has(~ .tie-tools) {
        margin-inline-end: 6em;
      }
      .tie-lead > * {
        width: auto;
        min-width: 0;
        min-height: 2em;
        padding-block: 0.2em;
        font-size: 0.875em;
      }
      .tie-tools {
        position: absolute;
        inset-block-start: -0.25em;
        inset-inline-end: 0;
        display: flex;
      }
      .tie-tools button {
        width: 1.8em;
        height: 1.8em;
        padding: 0;
        border: 0;
        border-radius: var(--_radius);
        background: none;
        color: inherit;
        font: inherit;
        cursor: pointer;
      }
      [data-role] > .tie-label,
      [data-role] > * > legend {
        padding-inline-end: 5.5em;
      }
      :is(.tie-tools button, .tie-add, .tie-button):hover:enabled {
        background: var(--_tint);
      }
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

/** Adds the default sheet to the tree that an element is in, once, and beside the sheets that it has. */
export function adoptStyles(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const sheet = styles.styleSheet;
  if (sheet && element.ownerDocument === document && !root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
