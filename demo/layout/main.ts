import 'formtie/define';
import { showJson } from '../site/code.js';
import { layout } from './layout.js';
import { Registration } from './registration.js';
import { register } from './server.js';

const form = document.querySelector('tie-form')!;
const patch = document.querySelector('#patch')!;
const status = document.querySelector('#status')!;
const registration = new Registration();

form.layout = layout;
form.value = registration;

form.addEventListener('tie-change', () => {
  showJson(patch, form.changes());
  status.textContent = '';
});

form.addEventListener('tie-submit', async (event) => {
  event.preventDefault();
  status.textContent = 'Sending…';
  const issues = await register(registration);
  form.setIssues(issues);
  if (!issues.length) form.markClean();
  showJson(patch, form.changes());
  status.textContent = issues.length ? 'Not registered.' : 'Registered.';
});

document.querySelector('#undo')!.addEventListener('click', () => form.undo());
document.querySelector('#redo')!.addEventListener('click', () => form.redo());
