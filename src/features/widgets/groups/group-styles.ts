import { css } from 'lit';

/** The part of the default sheet for groups that can be closed. */
export const groupStyles = css`
  @layer formtie {
    .tie-styled {
      .tie-toggle {
        width: auto;
        min-height: 1.75em;
        margin: 0;
        padding: 0;
        border: 0;
        background: none;
        color: inherit;
        font: inherit;
        font-weight: 600;
        text-align: start;
        cursor: pointer;
        &::before {
          content: '';
          display: inline-block;
          width: 0.4em;
          height: 0.4em;
          margin: 0 0.2em 0.15em;
          margin-inline-end: 0.6em;
          border: solid;
          border-width: 0 2px 2px 0;
          rotate: -45deg;
        }
        &:dir(rtl)::before {
          rotate: 135deg;
        }
        &[aria-expanded='true']::before {
          rotate: 45deg;
        }
        &:hover {
          color: var(--_accent);
        }
        &:focus-visible {
          outline: 2px solid var(--_accent);
        }
      }
      legend:has(> [aria-expanded='false']) {
        margin-block-end: 0;
      }
      /* An entry's name is in a box, but this is how it opens. */
      [data-role='entry'] > * > legend.tie-label:has(> .tie-toggle) {
        position: static;
        max-width: none;
        white-space: normal;
        clip-path: none;
      }
    }
  }
`;
