import { css } from 'lit';

/**
 * The part of the default sheet that styles native controls and buttons.
 *
 * - Only formtie's own classes are styled, so another library's controls keep their look.
 * - Spacing is kept off buttons, whose margins a page's reset would take away.
 * - A hidden Clear keeps its room, so that a slider doesn't shrink under the pointer.
 */
export const controlStyles = css`
  @layer formtie {
    .tie-styled {
      .tie-control,
      .tie-key,
      .tie-chooser,
      .tie-add,
      .tie-button,
      .tie-icon {
        box-sizing: border-box;
        margin: 0;
        accent-color: var(--_accent);
        color: inherit;
        font: inherit;
        &:where(:not([type='checkbox'], [type='radio'], [type='range'], .tie-icon)) {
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
        &:focus-visible {
          outline: 2px solid var(--_accent);
          outline-offset: 1px;
        }
        option {
          background: Canvas;
          color: CanvasText;
        }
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
      }
      textarea.tie-control {
        resize: vertical;
      }
      .tie-stack:not(:empty):has(+ .tie-add) {
        margin-block-end: calc(var(--_gap) / 2);
      }

      .tie-add,
      .tie-button,
      .tie-icon {
        cursor: pointer;
        &:hover:enabled:not([aria-disabled]) {
          background: var(--_line);
        }
      }
      button.tie-add {
        min-height: 2.15em;
        padding-block: 0.2em;
        border-color: var(--_line);
        background: var(--_tint);
        svg {
          display: inline;
          margin-inline-end: 0.3em;
          vertical-align: -0.15em;
        }
      }
      .tie-icon {
        display: grid;
        flex: none;
        place-items: center;
        width: 2em;
        height: 2em;
        padding: 0;
        border: 0;
        border-radius: var(--_radius);
        background: none;
        color: var(--_muted);
        &[hidden] {
          visibility: hidden;
        }
      }
      .tie-grip {
        box-sizing: border-box;
        width: 1.5em;
        height: 2em;
        padding: 0.45em 0.375em;
        background: radial-gradient(var(--_border) 30%, #0000 40%) 0 0 / 50% 33% content-box;
        cursor: grab;
        touch-action: none;
      }
      .tie-tools {
        display: flex;
      }
      @media (forced-colors: active) {
        .tie-control[aria-invalid] {
          border-width: 3px;
        }
      }
    }
  }
`;
