import { css } from 'lit';
import { tickBox } from '../../widgets/built-in/checkbox.js';

// The knob is a border, which forced colours keep.
export const switchStyles = css`
  @layer formtie {
    .tie-styled .tie-control[type='checkbox'][role='switch'] {
      width: 2.25em;
      height: 1.25em;
      padding: 0.125em;
      border: 1px solid var(--_border);
      border-radius: 1em;
      appearance: none;
      cursor: pointer;
      &::before {
        content: '';
        display: block;
        width: 0;
        margin-block-start: calc(0.0625em - 1px);
        border: 0.4375em solid var(--_border);
        border-radius: 50%;
        transition: margin 0.1s;
      }
      &:checked {
        border-color: var(--_accent);
        background: var(--_accent);
        &::before {
          margin-inline-start: calc(1.125em - 2px);
          border-color: Canvas;
          @media (forced-colors: active) {
            border-color: Highlight;
          }
        }
      }
    }
  }
`;

export const switchWidget = tickBox('switch');
