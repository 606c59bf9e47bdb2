import { css } from 'lit';

/** The layout's part of the default sheet. */
export const layoutStyles = css`
  @layer formtie {
    .tie-styled {
      :where(.tie-section) {
        min-width: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      .tie-section > legend,
      legend:has(~ .tie-body > .tie-table) {
        margin-block-end: 0.5em;
        padding: 0;
        font-size: 1.2em;
        font-weight: 600;
        small {
          display: block;
          color: var(--_muted);
          font-size: 0.75em;
          font-weight: 400;
        }
      }
      .tie-section > .tie-description {
        margin: 0 0 0.8em;
      }
      .tie-stack > [hidden]:first-child + * {
        margin-block-start: 0;
      }
      .tie-stack > * + fieldset.tie-section {
        margin-block-start: calc(var(--_gap) * 1.5);
      }
      .tie-columns {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--tie-column, 12em)), 1fr));
        gap: var(--_gap);
      }
      .tie-unequal {
        display: flex;
        flex-wrap: wrap;
        > * {
          /* Flex factors that sum to less than 1 would leave a wrapped line unfilled. */
          flex: calc(var(--_share) * 100) 1 calc(var(--_share) * var(--tie-column, 12em));
          min-width: 0;
        }
      }

      .tie-strip {
        display: flex;
        flex-wrap: wrap;
        gap: 0 0.25em;
        margin: 0 0 var(--_gap);
        padding: 0;
        list-style: none;
        button {
          padding: 0.55em 0.9em;
          border: 0;
          border-block-end: 3px solid transparent;
          background: none;
          color: var(--_muted);
          font: inherit;
          font-weight: 600;
          cursor: pointer;
        }
        button:focus-visible {
          outline: 2px solid var(--_accent);
        }
        button:hover {
          background: var(--_tint);
        }
        &[role='tablist'] {
          border-block-end: 1px solid var(--_line);
        }
        li {
          display: flex;
          flex: 1 1 auto;
          counter-increment: tie-step;
        }
        li button {
          width: 100%;
          padding-inline: 0.3em;
          border-color: var(--_line);
          text-align: start;
        }
        li button::before {
          content: counter(tie-step);
          margin-inline-end: 0.5em;
          font-weight: 400;
        }
        li:has(~ li [aria-current]) button {
          border-color: var(--_accent);
        }
        button:is([aria-selected='true'], [aria-current]) {
          border-color: var(--_accent);
          color: inherit;
        }
        /* Forced colours would paint the transparent borders too. */
        @media (forced-colors: active) {
          button:not([aria-selected='true'], [aria-current]) {
            border-style: none;
          }
        }
      }
      .tie-step-buttons {
        display: flex;
        gap: 0.5em;
        justify-content: space-between;
        margin-block-start: var(--_gap);
        /* An auto margin on Next would be lost to a page's reset. */
        &:has(> [hidden]:first-child) {
          justify-content: end;
        }
      }
      .tie-next {
        border-color: var(--_accent);
        color: var(--_accent);
        font-weight: 600;
      }

      .tie-summary {
        padding: 0.75em 1em;
        border: 2px solid var(--_error);
        border-radius: var(--_radius);
        p {
          margin: 0;
          font-weight: 600;
        }
        ul {
          margin: 0.3em 0 0;
          padding-inline-start: 1.2em;
        }
        a {
          display: block;
          width: fit-content;
          padding-block: 0.2em;
          color: var(--_error);
        }
      }

      .tie-table {
        /* A box's height, on which ticks and buttons are centred. */
        --_row: max(2.5em, 1lh + 0.9em + 2px);
        container-type: inline-size;
        /* Scrolling clips, so focus rings need room. */
        margin-inline: -0.25em;
        overflow-x: auto;
        table {
          width: 100%;
          border-collapse: collapse;
        }
        th,
        td {
          padding: 0.25em;
          text-align: start;
          vertical-align: top;
          overflow-wrap: break-word;
        }
        th {
          color: var(--_muted);
          font-size: 0.875em;
          font-weight: 600;
          padding-inline: calc(0.25em / 0.875);
        }
        .tie-cell-tools {
          width: 0;
        }
        .tie-cell-tools .tie-tools {
          position: static;
          justify-content: end;
          align-items: center;
          min-height: var(--_row);
        }
        &:not([hidden]) + .tie-add {
          margin-block-start: 0.5em;
        }
      }
      @container (width >= 28em) {
        .tie-cell > .tie-field:not(.tie-inline) {
          min-width: 5em;
        }
        .tie-cell > div.tie-field.tie-inline {
          align-content: center;
          min-height: var(--_row);
        }
        .tie-cell > .tie-field > .tie-tools {
          position: static;
        }
        /* The heading shows it, and a screen reader still reads it. */
        .tie-cell > .tie-field > .tie-label,
        .tie-cell > .tie-field > fieldset > .tie-label {
          position: absolute;
          width: 1px;
          height: 1px;
          padding: 0;
          overflow: hidden;
          clip-path: inset(50%);
        }
      }
      /* Too narrow for columns: each row is a card, and each control shows its own label. */
      @container (width < 28em) {
        .tie-table thead,
        .tie-table td:empty {
          display: none;
        }
        .tie-table tbody tr {
          display: flex;
          flex-wrap: wrap;
          margin: 0.25em 0.25em 0.5em;
          padding: 0.4em;
          border: 1px solid var(--_line);
          border-radius: var(--_radius);
        }
        .tie-table td {
          flex: 1 1 7.5em;
          min-width: 0;
        }
        .tie-table td:has(> .tie-inline) {
          align-self: center;
        }
        .tie-table .tie-cell-tools {
          flex: none;
          align-self: end;
          width: auto;
          margin-inline-start: auto;
        }
      }
    }
  }
`;
