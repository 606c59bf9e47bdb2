/** Between them: every kind of decimal mark, group mark, minus, digit and direction. */
export const locales = (
  'en en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX it nl pt pt-PT da sv nb fi pl cs hu ' +
  'ru uk tr el he ar ar-EG ar-MA fa ur hi mr bn ne my th ja ko zh vi id hi-u-nu-deva'
).split(' ');
