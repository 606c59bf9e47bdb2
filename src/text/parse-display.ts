import type { Display } from './print.js';

const lengths = ['short', 'medium', 'long', 'full'] as const;

function withDecimals(style: 'decimal' | 'percent', count?: string): Display | undefined {
  if (count === undefined) return { style };
  if (!/^(1?\d|20)$/.test(count)) return undefined;
  return { style, minimumFractionDigits: Number(count), maximumFractionDigits: Number(count) };
}

/** Only Intl knows which currencies and units it can print. */
function ifPrintable(display: Display): Display | undefined {
  try {
    new Intl.NumberFormat('en', display);
    return display;
  } catch {
    return undefined;
  }
}

/**
 * Reads the shorthand of a `display` attribute, or gives `undefined` when it is unknown:
 * `currency:USD`, `unit:kilometer`, `number` or `percent` with an optional count of decimals
 * (`number:2`), and `date`, `time` or `datetime` with an optional length (`date:long`).
 */
export function parseDisplay(text: string): Display | undefined {
  const [kind, detail, extra] = text.split(':').map((part) => part.trim());
  if (extra !== undefined) return undefined;
  const length = (usual: string) => lengths.find((name) => name === (detail ?? usual));
  const dateStyle = length('medium');
  const timeStyle = length('short');
  switch (kind) {
    case 'currency':
      return ifPrintable({ style: 'currency', currency: detail?.toUpperCase() });
    case 'unit':
      return ifPrintable({ style: 'unit', unit: detail });
    case 'number':
      return withDecimals('decimal', detail);
    case 'percent':
      return withDecimals('percent', detail);
    case 'date':
      return dateStyle && { dateStyle };
    case 'time':
      return timeStyle && { timeStyle };
    case 'datetime':
      return dateStyle && { dateStyle, timeStyle };
    default:
      return undefined;
  }
}
