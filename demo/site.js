// What every page of the demo shares: the header, and the listing of its sources.
import { showHeader } from './site/header.js';
import { showSources } from './site/sources.js';

showHeader();
document.querySelectorAll('[data-sources]').forEach(showSources);
