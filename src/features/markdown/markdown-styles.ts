import { css } from 'lit';

/** The part of the default sheet for descriptions that are Markdown. */
export const markdownStyles = css`
  @layer formtie {
    .tie-styled .tie-markdown {
      white-space: normal;
      :is(p, ul, ol, pre, blockquote, hr, .tie-scroller) {
        margin: 0;
        color: inherit;
        &:not(:first-child) {
          margin-block-start: 0.5em;
        }
      }
      :is(ul, ol) {
        padding-inline-start: 1.5em;
        list-style: revert;
      }
      a {
        color: var(--_accent);
        text-decoration: underline;
      }
      :is(code, pre) {
        border-radius: 0.25em;
        font-family: ui-monospace, monospace;
      }
      code {
        font-size: 0.92em;
      }
      :not(pre, a) > code {
        padding: 0 0.25em;
        background: var(--_tint);
      }
      pre {
        padding: 0.5em 0.75em;
        background: var(--_tint);
        direction: ltr;
        white-space: pre-wrap;
      }
      blockquote {
        padding-inline-start: 0.75em;
        border-inline-start: 3px solid var(--_line);
      }
      .tie-scroller {
        overflow-x: auto;
        overflow-wrap: normal;
      }
      table {
        border-collapse: collapse;
      }
      :is(th, td) {
        padding: 0.2em 0.6em;
        border: 1px solid var(--_line);
        text-align: start;
      }
    }
  }
`;
