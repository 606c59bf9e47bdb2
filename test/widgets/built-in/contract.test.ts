import { widgetContract } from '../contract.js';
import { subjects } from '../subjects.js';

for (const [name, subject] of Object.entries(subjects))
  widgetContract(`the ${name} widget`, subject);
