import { css } from 'lit';
import type { Feature } from '../../model/features.js';
import { featureTexts } from '../../validation/english-features.js';
import { combobox } from './combobox/combobox.js';
import { comboboxStyles } from './combobox/styles.js';
import { tags } from './combobox/tags.js';
import { filePicker, fileStyles } from './file/file-picker.js';
import { fileLimits } from './file/limits.js';
import { dragging } from './groups/dragging.js';
import { groups } from './groups/index.js';
import { json, jsonStyles } from './json.js';
import { checkboxes, optionSetStyles, radios } from './option-sets.js';
import { range, rangeStyles } from './range.js';
import { search } from './search.js';
import { switchStyles, switchWidget } from './switch.js';

/** The widgets that a plain form does without, and rows that close and can be dragged. */
export default {
  name: 'widgets',
  english: featureTexts,
  includes: [fileLimits, groups, dragging],
  widgets: {
    range,
    switch: switchWidget,
    radios,
    checkboxes,
    search,
    combobox,
    tags,
    file: filePicker,
    json,
  },
  styles: css`
    ${rangeStyles}${switchStyles}${optionSetStyles}${comboboxStyles}${fileStyles}${jsonStyles}
  `,
} satisfies Feature;
