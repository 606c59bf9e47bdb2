import type { Display } from '../../src/text/print.js';

({ currency: 'USD', maximumFractionDigits: 0 }) satisfies Display;
({ dateStyle: 'long', timeZone: 'UTC' }) satisfies Display;

// @ts-expect-error A misspelt option is caught.
({ curency: 'USD' }) satisfies Display;

// @ts-expect-error So is a style that Intl doesn't have.
({ style: 'money' }) satisfies Display;
