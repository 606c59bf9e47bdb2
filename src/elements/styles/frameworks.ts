import { css } from 'lit';
import { attempt } from '../../model/errors/attempt.js';
import { sameItems } from '../../model/values/equality.js';

/*
 * Bootstrap and Pico style bare elements outside any layer, and so win over ours. These rules hand
 * formtie's own parts back to the layer, each with just the specificity that it takes.
 */
const handBack = css`
  html body :where(.tie-styled) {
    :where(
      .tie-group > fieldset,
      .tie-section,
      .tie-section > legend,
      .tie-label,
      .tie-option,
      .tie-filter,
      .tie-note
    ) {
      all: revert-layer;
    }
    :where(.tie-add, .tie-button) {
      border-radius: revert-layer;
    }
  }
  .tie-styled
    :where(
      .tie-icon,
      .tie-grip,
      .tie-toggle,
      .tie-more,
      .tie-put-back > *,
      .tie-summary,
      .tie-summary > *,
      .tie-strip:not(.nav),
      .tie-strip:not(.nav) :is(li, button),
      .tie-outline,
      .tie-outline *,
      .tie-markdown *,
      .tie-table :is(table, tr, th, td),
      :is(.tie-options, .tie-popup) [role='group'],
      :is(.tie-options, .tie-popup) [role='group'] > *
    ) {
    all: revert-layer;
  }
`;

/** Pico keeps its controls and buttons, without the room under them. Only Next is a filled one. */
const pico = css`
  .tie-styled :where(input:not([type='file']), select, textarea, button) {
    --pico-spacing: 0px;
  }
  .tie-styled :where(.tie-add, .tie-button:not(.tie-next)) {
    --pico-background-color: transparent;
    --pico-color: var(--pico-primary);
  }
  .tie-styled [role='switch']::before {
    margin-block: 0;
    border: 0;
    width: auto;
  }
  .tie-styled .tie-control[type='color'] {
    all: revert-layer;
  }
  :where(.tie-add) {
    --pico-form-element-spacing-vertical: 0.3em;
  }
  @layer formtie {
    .tie-styled {
      --_accent: var(--tie-accent, var(--pico-primary));
    }
    .tie-styled div.tie-table {
      --_row: calc(1lh + 2 * var(--pico-form-element-spacing-vertical));
    }
  }
`;

/** What Bootstrap, Pico and Tailwind set on the root. It shows even where their sheet can't be read. */
const SIGNS = ['--bs-body-color', '--pico-spacing', '--default-font-family'];

/** What goes before and after the default sheet's text. */
type Frame = readonly [string, string];

function frameFor(page: Document): Frame {
  const [isBootstrap, isPico, isTailwind] = SIGNS.map(
    (sign) =>
      page.styleSheets.length > 0 &&
      getComputedStyle(page.documentElement).getPropertyValue(sign) !== '',
  );
  const rules = `${isBootstrap || isPico ? handBack : ''}${isPico ? pico : ''}`;
  // An adopted sheet's layer comes last. Tailwind's `components` is between its reset and its utilities.
  return isTailwind && !placesLayer(page) ? ['@layer components {', `}${rules}`] : ['', rules];
}

/** Whether the page has given the layer `formtie` a place of its own. */
function placesLayer(page: Document): boolean {
  const places = (rule: CSSRule): unknown =>
    (rule as CSSLayerStatementRule).nameList?.includes('formtie');
  return [...page.styleSheets].some((sheet) => attempt(() => [...sheet.cssRules].some(places)));
}

const known = new WeakMap<Document, [CSSStyleSheet[], Frame]>();

/** Fits the default sheet to a page that has Bootstrap, Pico or Tailwind. */
export function sheetFrame(page: Document): Frame {
  const sheets = [...page.styleSheets];
  const earlier = known.get(page);
  const frame = earlier && sameItems(earlier[0], sheets) ? earlier[1] : frameFor(page);
  known.set(page, [sheets, frame]);
  return frame;
}
