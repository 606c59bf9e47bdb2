import type { Choice } from '../../../model/options.js';
import { remember } from '../../../model/values/remember.js';
import type { Field } from '../../../state/field.js';
import { fold } from '../../../text/fold.js';
import { inGroups } from '../../../widgets/built-in/options.js';

/** Finds a field's choices by their labels, whatever the case and the accents. */
export class ChoiceIndex {
  readonly #folded = new Map<string, string>();

  constructor(readonly field: Field) {}

  /** The choice that a text names in full. Among namesakes, the one that is chosen already. */
  named(text: string): Choice | undefined {
    const { choices = [], shown } = this.field;
    const wanted = fold(text);
    const all = choices.filter(
      ({ label, value, disabled }) =>
        this.#fold(label) === wanted && (!disabled || value === shown),
    );
    const exact = all.filter(({ label }) => label === text);
    return exact.find(({ value }) => value === shown) ?? exact[0] ?? all[0];
  }

  /** The choices that have every word of a text, by groups. Those that begin with it go first. */
  matching(text: string): Choice[] {
    const asked = this.field.search(text.trim());
    if (asked) return inGroups(asked);
    const wanted = fold(text);
    const words = wanted.split(/\s+/);
    const ranks: Choice[][] = [[], [], []];
    for (const choice of this.field.choices ?? []) {
      const [label, group] = [this.#fold(choice.label), this.#fold(choice.group ?? '')];
      if (words.every((word) => label.includes(word) || group.includes(word)))
        ranks[label === wanted ? 0 : label.startsWith(wanted) ? 1 : 2]!.push(choice);
    }
    return inGroups(ranks.flat());
  }

  #fold(text: string): string {
    return remember(this.#folded, text, () => fold(text));
  }
}
