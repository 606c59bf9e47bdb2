import { coreTexts } from './texts/core.js';
import { en as groups } from './texts/groups.js';
import { en as saving } from './texts/saving.js';
import { en as typing } from './texts/typing.js';
import { en as widgets } from './texts/widgets.js';

/** Every text that formtie shows. Each feature brings its own, as its `texts`. */
export const english = { ...coreTexts, ...saving, ...widgets, ...typing, ...groups };
