import { expect } from 'chai';
import ar from '../../src/locales/ar.js';
import de from '../../src/locales/de.js';
import es from '../../src/locales/es.js';
import fr from '../../src/locales/fr.js';
import ja from '../../src/locales/ja.js';
import { register } from '../../src/model/features.js';
import { featureTexts } from '../../src/validation/english-features.js';
import { english as core } from '../../src/validation/english.js';
import { Wording } from '../../src/validation/wording.js';

register({ name: 'texts', english: featureTexts });
const english = { ...core, ...featureTexts };
const formsOf = (message) => (typeof message === 'string' ? { other: message } : message);
const placeholdersOf = (text) => (text.match(/\{\w+\}/g) ?? []).sort();

/** Arabic says none, one and two with the noun's own form, and no numeral. */
const spellsOut = (language, category) => language === 'ar' && /zero|one|two/.test(category);

for (const [language, table] of Object.entries({ de, fr, es, ja, ar })) {
  describe(`The "${language}" table`, () => {
    it('has the keys of the English one, and no others', () => {
      expect(Object.keys(table)).to.have.members(Object.keys(english));
    });

    it('has the placeholders of the English text in every form', () => {
      for (const [key, message] of Object.entries(english)) {
        const wanted = placeholdersOf(formsOf(message).other);
        for (const [category, text] of Object.entries(formsOf(table[key]))) {
          if (spellsOut(language, category))
            expect(wanted).to.include.members(placeholdersOf(text));
          else expect(placeholdersOf(text), `${key}.${category}`).to.eql(wanted);
        }
      }
    });

    it('has a form for each plural category that a count can fall in', () => {
      const rules = new Intl.PluralRules(language);
      const categories = new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)));
      for (const [key, message] of Object.entries(table)) {
        if (typeof message !== 'string')
          expect(Object.keys(message), key).to.have.members([...categories]);
      }
    });
  });
}

describe('A counted text', () => {
  const problems = (locale, count) =>
    new Wording(locale).say(['summary'], { limit: String(count) }, count);

  for (const [locale, count, text] of [
    ['en', 1, 'There is 1 problem.'],
    ['en', 0, 'There are 0 problems.'],
    ['de-CH', 1, 'Es gibt 1 Problem.'],
    ['de_AT', 2, 'Es gibt 2 Probleme.'],
    ['fr', 0, 'Il y a 0 problème.'],
    ['fr', 1_000_000, 'Il y a 1000000 problèmes.'],
    ['es-MX', 2, 'Hay 2 problemas.'],
    ['ja', 1, '1件の問題があります。'],
    ['ar', 1, 'توجد مشكلة واحدة.'],
    ['ar', 2, 'توجد مشكلتان.'],
    ['ar', 3, 'توجد 3 مشكلات.'],
    ['ar', 11, 'توجد 11 مشكلة.'],
    // Without a table, English stands in, and keeps its own plurals.
    ['ko', 1, 'There is 1 problem.'],
    ['ru', 21, 'There are 21 problems.'],
  ]) {
    it(`reads "${text}" for ${count} in ${locale}`, () => {
      expect(problems(locale, count)).to.equal(text);
    });
  }
});
