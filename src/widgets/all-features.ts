import type { Feature } from '../model/features.js';
import { colourWidget } from './built-in/colour.js';
import { optionSets } from './built-in/option-sets.js';
import { rangeWidget } from './built-in/range.js';
import { searchWidget } from './built-in/search.js';
import { switchWidget } from './built-in/switch.js';
import { comboboxWidgets } from './combobox/combobox.js';
import { fileWidget } from './file/file-picker.js';
import { leadingTools } from './frame/leading-tools.js';
import { jsonWidget } from './json/json.js';
import { typingFeatures } from './typing/all-features.js';

/** @internal Every feature of `widgets/`. */
export const widgetFeatures: readonly Feature[] = [
  colourWidget,
  comboboxWidgets,
  fileWidget,
  jsonWidget,
  optionSets,
  rangeWidget,
  searchWidget,
  switchWidget,
  leadingTools,

  ...typingFeatures,
];
