import type { Offer } from '../../model/features.js';
import { isObject } from '../../model/values/data.js';
import { TieResource } from '../tie-resource.js';

/** @internal The features of `saving/`, for `offer()`. */
export const savingOffers: Record<string, Offer> = {
  'json-post': {
    load: () => import('./json-post.js'),
    form: ({ post }) => post,
  },
  unsaved: {
    load: () => import('./unsaved/unsaved-feature.js'),
    form: ({ warnUnsaved, draft }) => warnUnsaved || draft,
  },
  resource: {
    load: () => import('./resource/resource-feature.js'),
    shell: (shell) => shell instanceof TieResource,
  },
  'class-codec': {
    load: () => import('./resource/class-codec.js'),
    codec: Boolean,
  },
  replies: {
    load: () => import('../../validation/replies/replies.js'),
    // A list of messages with plain paths needs no reader.
    issues: (body) =>
      !Array.isArray(body) ||
      (body as { message?: unknown; path?: unknown }[]).some(
        (issue) => typeof issue?.message !== 'string' || [issue.path].flat().some(isObject),
      ),
  },
};
