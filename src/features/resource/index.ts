import { noticeStyles } from '../../elements/notice.js';
import type { Feature } from '../../model/features.js';
import { Connection } from './connection.js';

/** What `<tie-resource>` does with a record once it has asked for it. */
export default {
  name: 'resource',
  styles: noticeStyles,
  connect: (target) => new Connection(target),
} satisfies Feature;
