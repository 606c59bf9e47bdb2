import type { Feature } from '../../model/features.js';
import { matchNames } from './match-names.js';
import { readReply } from './readers.js';

/** Reads servers' error bodies, and finds the fields that they name. */
export default {
  name: 'replies',
  readIssues: (body, { root, settings }) =>
    readReply(body)?.map((message) => ({
      ...message,
      path: matchNames(message, root, settings.name),
    })),
} satisfies Feature;
