import { css } from 'lit';

export const comboboxStyles = css`
  @layer formtie {
    .tie-styled {
      .tie-wrap:has(> .tie-popup) {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        > input {
          grid-area: 2 / 1;
          padding-inline-end: 2em;
        }
        &::after {
          content: '';
          grid-area: 2 / 1;
          place-self: center end;
          box-sizing: border-box;
          width: 0.5em;
          height: 0.5em;
          margin: -0.25em 0.9em 0;
          border-right: 2px solid;
          border-bottom: 2px solid;
          color: var(--_muted);
          rotate: 45deg;
          pointer-events: none;
        }
      }
      .tie-popup {
        inset: auto;
        box-sizing: border-box;
        width: 12em;
        margin: 0;
        padding: 0;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
        background: Canvas;
        color: CanvasText;
        box-shadow: 0 0.3em 1em #0003;
        /* With nothing to pick, a click is meant for what lies under it. */
        &:has(> small) {
          pointer-events: none;
        }
        [role='listbox'] {
          max-height: min(18em, var(--_room) - 1.5em);
          padding: 0.25em;
          overflow: auto;
          overscroll-behavior: contain;
        }
        [role='option'],
        b,
        > small {
          padding: 0.45em 0.65em;
        }
        b,
        small {
          display: block;
          color: var(--_muted);
          font-size: 0.875em;
        }
        [role='option'] {
          border-radius: var(--_radius);
          cursor: pointer;
          &:hover {
            background: var(--_tint);
          }
        }
        [aria-selected='true'] {
          background: var(--_tint);
          outline: 2px solid var(--_accent);
          outline-offset: -2px;
        }
        [aria-disabled] {
          opacity: 0.55;
          cursor: default;
        }
        .tie-chosen::before {
          content: '✓';
          float: inline-end;
          color: var(--_accent);
        }
      }
      .tie-tags {
        display: flex;
        flex-wrap: wrap;
        gap: 0.35em;
        margin-block-end: 0.4em;
        > div {
          display: flex;
          align-items: center;
          padding-inline: 0.75em;
          border: 1px solid var(--_line);
          border-radius: 1em;
          background: var(--_tint);
        }
        .tie-faulty {
          border-color: var(--_error);
          color: var(--_error);
        }
        button.tie-icon {
          width: 1.8em;
          height: 1.8em;
          margin-inline-end: -0.75em;
          border-radius: 1em;
        }
      }
    }
    .tie-spoken {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      height: 1px;
      overflow: hidden;
    }
  }
`;
