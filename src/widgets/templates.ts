import { render } from 'lit';
import type { Feature } from '../model/features.js';
import { TypingGuard } from './controls/typing-guard.js';

/** @internal Draws the Lit templates that widgets give. */
export const templates: Feature = {
  name: 'templates',
  drawTemplate: render,
  guardTyping: (field, root) => new TypingGuard(field, root),
};
