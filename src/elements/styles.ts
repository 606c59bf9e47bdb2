import { css } from 'lit';
import { layoutStyles } from '../widgets/layout/layout-styles.js';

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
      overflow-wrap: anywhere;

      [hidden]:not(.tie-tools > *) {
        display: none !important;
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

      /* A field's columns are its control, its suffix and its buttons. */
      div.tie-field:not(.tie-group) {
        display: grid;
        grid-auto-flow: dense;
        grid-template-columns: minmax(0, 1fr) auto auto;
        align-content: start;
        align-items: center;
        > * {
          grid-column: 1;
          min-width: 0;
        }
        > :is(.tie-label, .tie-lead, .tie-note) {
          grid-column: 1 / -1;
        }
        > .tie-suffix {
          grid-column: -3;
          min-width: 3ch;
          margin-inline-start: 0.6em;
          font-variant-numeric: tabular-nums;
        }
        > .tie-tools {
          grid-column: -2;
          margin-inline-start: 0.3em;
        }
        &:has(> [type='color']) {
          grid-template-columns: auto auto 1fr;
        }
        &.tie-inline {
          grid-template-columns: auto minmax(0, 1fr) auto;
          > :is(.tie-label, .tie-note) {
            grid-column: 2;
            margin-block-end: 0;
            padding-inline-start: 0.55rem;
          }
        }
        &[data-role='entry']:not(.tie-inline):has(> .tie-lead > :only-child) {
          grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) auto auto;
          > .tie-lead {
            grid-column: 1;
            margin: 0;
            margin-inline-end: 0.5em;
          }
          > :not(.tie-lead, .tie-note, .tie-suffix, .tie-tools) {
            grid-column: 2;
          }
        }
      }
      .tie-group {
        position: relative;
        > .tie-tools {
          position: absolute;
          inset-block-start: -0.3em;
          inset-inline-end: 0;
        }
        &:has(> .tie-tools) > * > legend {
          padding-inline-end: 6em;
        }
        &:has(> .tie-lead) {
          display: flex;
          flex-direction: column;
          > fieldset {
            display: contents;
          }
        }
        > fieldset > .tie-note {
          margin: 0 0 0.5em;
        }
        &[data-role='entry'] > .tie-lead {
          margin-inline-end: 2.3em;
        }
        &[data-role='entry'] > .tie-tools {
          inset-block-start: 0.25em;
        }
      }
      :where(.tie-group > fieldset, .tie-section) {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      .tie-field .tie-group > fieldset > .tie-body:has(> .tie-stack > *) {
        margin-block-start: 0.2em;
        padding-inline-start: min(1em, 3vw);
        border-inline-start: 2px solid var(--_line);
      }

      .tie-label {
        box-sizing: border-box;
        margin-block-end: 0.3em;
        padding: 0;
        font-weight: 600;
      }
      /* It names the choice of a branch too, so it goes first. */
      :not(.tie-inline) > .tie-label {
        order: -1;
      }
      /* The box for an entry's name shows the same. */
      [data-role='entry']:not(.tie-inline) > .tie-label,
      [data-role='entry'] > * > legend.tie-label {
        position: absolute;
        max-width: 1px;
        overflow: hidden;
        white-space: nowrap;
        clip-path: inset(50%);
      }
      .tie-required::after {
        content: ' *';
        content: ' *' / '';
        color: var(--_error);
      }
      .tie-note,
      .tie-description {
        margin: 0.3em 0 0;
        color: var(--_muted);
        font-size: 0.875em;
        white-space: pre-line;
      }
      .tie-issue {
        color: var(--_error);
        font-weight: 600;
      }
      .tie-value {
        display: block;
        min-height: 1lh;
        white-space: pre-wrap;
      }
      /* Text runs its own way, but starts at the page's side. */
      .tie-field:dir(rtl) > :is(.tie-note, input.tie-control, .tie-value),
      fieldset:dir(rtl) > .tie-note {
        unicode-bidi: plaintext;
        text-align: right;
      }

      /* Only these classes are dressed, so another library's controls keep their own look. */
      .tie-control,
      .tie-key,
      .tie-chooser,
      .tie-add,
      .tie-button,
      .tie-tools button {
        box-sizing: border-box;
        margin: 0;
        accent-color: var(--_accent);
        color: inherit;
        font: inherit;
        &:where(:not([type='checkbox'], [type='radio'], [type='range'])) {
          min-height: 2.5em;
          padding: 0.45em 0.65em;
          border: 1px solid var(--_border);
          border-radius: var(--_radius);
          background: var(--tie-background, transparent);
        }
        &:disabled,
        &[aria-disabled] {
          opacity: 0.55;
          cursor: default;
        }
        option {
          background: Canvas;
          color: CanvasText;
        }
      }
      :is(
        .tie-control,
        .tie-lead > *,
        :is(.tie-tools, .tie-strip) button,
        .tie-add,
        .tie-button
      ):focus-visible {
        outline: 2px solid var(--_accent);
        outline-offset: 1px;
      }
      .tie-control {
        width: 100%;
        &[readonly] {
          background: var(--_tint);
        }
        &[aria-invalid]:not([type='range']) {
          border-color: var(--_error);
          box-shadow: 0 0 0 1px var(--_error);
        }
        &[type='checkbox'],
        &[type='radio'] {
          flex: none;
          width: 1.15em;
          height: 1.15em;
        }
        &[type='color'] {
          width: 4em;
          height: 2.5em;
          padding: 0.2em;
        }
        &::file-selector-button {
          margin-inline-end: 0.65em;
          padding: 0 0.6em;
          border: 1px solid var(--_line);
          border-radius: var(--_radius);
          background: var(--_tint);
          color: inherit;
          font: inherit;
        }
      }
      textarea.tie-control {
        resize: vertical;
      }
      /* Spacing is kept off labels and buttons, whose margins a page's reset would take away. */
      .tie-options {
        display: grid;
        justify-items: start;
      }
      .tie-option {
        display: flex;
        align-items: center;
        min-height: 1.9em;
        > span {
          margin-inline-start: 0.55rem;
        }
      }
      .tie-stack:not(:empty):has(+ .tie-add) {
        margin-block-end: calc(var(--_gap) * 0.75);
      }

      .tie-lead {
        display: flex;
        gap: 0.5em;
        margin-block-end: 0.5em;
        > * {
          min-width: 0;
        }
      }
      .tie-key {
        flex: 1;
        width: 0;
        font-weight: 600;
      }
      .tie-add,
      .tie-button {
        padding-inline: 0.9em;
        cursor: pointer;
      }
      button.tie-add {
        min-height: 2.15em;
        padding-block: 0.2em;
        border-color: var(--_line);
        background: var(--_tint);
      }
      .tie-tools {
        display: flex;
        button:not(.tie-button) {
          width: 2em;
          min-height: 2em;
          padding: 0;
          border: 0;
          background: none;
          cursor: pointer;
        }
        /* It keeps its room, so that a slider doesn't shrink under the pointer. */
        [hidden] {
          display: block;
          visibility: hidden;
        }
      }
      :is(.tie-tools button, .tie-add, .tie-button):hover:enabled:not([aria-disabled]) {
        background: var(--_line);
      }
      @media (forced-colors: active) {
        .tie-control[aria-invalid] {
          border-width: 3px;
        }
      }
    }
    .tie-bound-issue {
      display: block;
      color: var(--tie-error, color-mix(in oklab, #f03a34 70%, currentColor));
      font-size: 0.875em;
      font-weight: 600;
      white-space: pre-line;
    }
    .tie-unplaced:not(:empty) {
      margin-block-end: var(--tie-gap, 1em);
    }
    tie-exchange[aria-busy] {
      cursor: progress;
      button {
        cursor: inherit;
        opacity: 0.7;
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
  ${layoutStyles}
`;

/** Adds the default sheet to the tree that an element is in, once, and beside the sheets that it has. */
export function adoptStyles(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const sheet = styles.styleSheet;
  if (sheet && element.ownerDocument === document && !root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
