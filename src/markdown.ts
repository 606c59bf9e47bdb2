// Imported for its effect: from then on, descriptions that are Markdown are shown as such.
import markdown from './features/markdown/index.js';
import { register } from './model/features.js';
import { factoryListeners } from './widgets/widget-factory.js';

register(markdown);
// Forms that are on the page already are drawn again.
for (const listener of factoryListeners) listener();
