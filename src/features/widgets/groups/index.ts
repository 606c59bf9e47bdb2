import { css } from 'lit';
import type { Feature } from '../../../model/features.js';
import { closingOf } from './closing.js';
import { groupStyles } from './group-styles.js';
import { rowTitles } from './row-titles.js';
import { markStyles } from './views.js';

/** Groups and rows that can be closed, and rows that are named from their data. */
export const groups: Feature = {
  name: 'groups',
  styles: css`
    ${groupStyles}${markStyles}
  `,
  sessionHooks(session) {
    session.addHooks(rowTitles);
    return closingOf(session);
  },
  formHooks: (form) => ({
    issuesShown() {
      const { session } = form;
      session?.ask(
        'uncover',
        [...session.findings.invalid].filter(({ input }) => input.touched),
      );
      session?.flush();
    },
  }),
};
