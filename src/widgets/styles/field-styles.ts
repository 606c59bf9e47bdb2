import { css } from 'lit';

/**
 * The part of the default sheet that places a field's label, control, notes and buttons.
 *
 * - A field's columns are its control, its suffix and its buttons.
 * - A chunk's containment clips, so it has padding for focus rings.
 * - A checkbox's Clear stays next to its label, while a row's buttons line up at the end.
 * - A row with members is a card. The members of any other group stand behind a line.
 * - From right to left, text runs its own way, but starts at the page's side.
 */
export const fieldStyles = css`
  @layer formtie {
    .tie-styled {
      [hidden]:not(.tie-tools > *) {
        display: none !important;
      }
      .tie-stack > * + * {
        margin-block-start: var(--_gap);
      }
      .tie-chunk {
        content-visibility: auto;
        margin: calc(var(--_gap) - 4px) -4px -4px;
        padding: 4px;
      }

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
          margin-inline-start: 0.6em;
        }
        > .tie-tools {
          grid-column: -2;
          margin-inline-start: 0.3em;
        }
        &.tie-inline {
          grid-template-columns: auto minmax(0, 1fr) auto;
          column-gap: 0.55rem;
          > :is(.tie-label, .tie-note) {
            grid-column: 2;
            margin-block-end: 0;
          }
          > .tie-note {
            grid-column: 2 / -1;
          }
          > .tie-tools {
            margin-block: -0.25em;
          }
          &:not([data-role]) {
            grid-template-columns: auto minmax(0, max-content) 1fr;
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
          padding-inline-end: 7.5rem;
        }
        > fieldset > .tie-note {
          margin: 0 0 0.5em;
        }
        &[data-role='item'] {
          padding: 0.75em min(1em, 2.5vw);
          border: 1px solid var(--_line);
          border-radius: var(--_radius);
          > .tie-tools {
            inset-block-start: 0.4em;
            inset-inline-end: 0.4em;
          }
        }
      }
      :where(.tie-group > fieldset) {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      .tie-field
        .tie-group:not([data-role='item'])
        > *
        > .tie-heading
        ~ .tie-body:has(> .tie-stack > :not([data-role='item'])) {
        padding-inline-start: min(1em, 2.5vw);
        border-inline-start: 2px solid var(--_line);
      }
      .tie-stack > .tie-field[data-role] + [data-role] {
        margin-block-start: calc(var(--_gap) / 2);
      }

      .tie-label {
        box-sizing: border-box;
        margin-block-end: 0.3em;
        padding: 0;
        font-weight: 500;
      }
      .tie-heading {
        margin-block-end: 0.5em;
        font-size: 1.2em;
        font-weight: 600;
      }
      fieldset fieldset fieldset .tie-heading {
        font-size: 1em;
      }
      .tie-stack > :not(.tie-inline) > .tie-numbered {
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
        white-space: pre-wrap;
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
      .tie-field:dir(rtl) > :is(.tie-note, .tie-control:not([type='file'], select), .tie-value),
      fieldset:dir(rtl) > .tie-note {
        unicode-bidi: plaintext;
        text-align: right;
      }
    }
  }
`;
