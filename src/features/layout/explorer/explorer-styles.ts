import { css } from 'lit';

/** The explorer's part of the default sheet. */
export const explorerStyles = css`
  @layer formtie {
    .tie-styled {
      .tie-explorer {
        container-type: inline-size;
        display: flex;
        flex-wrap: wrap;
        align-items: start;
        gap: var(--_gap) 1.5em;
      }
      .tie-toolbar {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.5em 1em;
        width: 100%;
        > input {
          flex: 1 1 100%;
        }
        > span {
          margin-inline-start: auto;
          color: var(--_muted);
        }
      }
      .tie-filter {
        display: flex;
        align-items: center;
        gap: 0.4em;
        accent-color: var(--_accent);
      }
      .tie-settings {
        flex: 1;
        min-width: 0;
      }
      .tie-side {
        width: 100%;
        overflow: auto;
        &:empty {
          display: none;
        }
      }
      .tie-outline {
        ul {
          margin: 0;
          padding: 0;
          list-style: none;
        }
        a {
          display: block;
          padding: 0.3em 0.6em;
          border-radius: var(--_radius);
          outline-offset: -2px;
          color: inherit;
          text-decoration: none;
          &:hover {
            background: var(--_tint);
          }
        }
        li ul {
          padding-inline-start: 1em;
          font-size: 0.9em;
        }
      }
      /* Without room beside the fields, the outline is one line above them. */
      @container (width < 40em) {
        .tie-outline > ul {
          display: flex;
          gap: 0.4em;
          white-space: nowrap;
          a {
            background: var(--_tint);
          }
          ul {
            display: none;
          }
        }
      }
      @container (width >= 40em) {
        .tie-side {
          position: sticky;
          top: 0.5em;
          width: 12em;
          max-height: 95vh;
        }
      }

      .tie-short {
        max-height: 2lh;
        overflow: hidden;
        &.tie-markdown * {
          margin-block: 0 !important;
          padding-block: 0 !important;
          border-block-width: 0 !important;
        }
      }
      .tie-more,
      .tie-put-back button {
        width: auto;
        margin: 0;
        padding: 0;
        border: 0;
        background: none;
        color: var(--_accent);
        font: inherit;
        cursor: pointer;
      }
      .tie-more {
        justify-self: start;
        align-self: start;
        min-height: 24px;
        font-size: 0.875em;
      }
      div.tie-field.tie-inline > .tie-more {
        grid-column: 2 / -1;
      }
      .tie-changed {
        position: relative;
        /* In an open object, the members show it. */
        &:not(:has(.tie-changed))::before {
          content: '';
          position: absolute;
          inset-block: 0;
          inset-inline-start: -0.5em;
          border-inline-start: 3px solid var(--_accent);
        }
        > .tie-label,
        > * > legend {
          padding-inline-end: 2em;
        }
      }
      div.tie-field.tie-changed > .tie-put-back {
        position: absolute;
        grid-column: auto;
        inset-block-start: -0.2em;
        inset-inline-end: 0;
        button {
          width: 2em;
          height: 1.75em;
        }
      }
      div.tie-changed.tie-group:has(> .tie-tools) > .tie-put-back {
        inset-inline-end: 2.3em;
      }
    }
  }
`;
