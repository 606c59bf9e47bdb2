import 'formtie/define';
import { showJson } from '../site/code.js';
import { layout } from './layout.js';
import { Registration } from './registration.js';
import { register } from './server.js';

const form = document.querySelector('tie-form')!;
const patch = document.querySelector('#patch')!;
const status = document.querySelector('#status')!;
const undo = document.querySelector<HTMLButtonElement>('#undo')!;
const redo = document.querySelector<HTMLButtonElement>('#redo')!;
const registration = new Registration();

/** How many steps Redo can make again. A new edit forgets them. */
let undone = 0;
let stepping = false;

function showChanges(): void {
  showJson(patch, form.changes());
  undo.disabled = !form.dirty;
  redo.disabled = !undone;
}

async function step(take: () => boolean, count: number): Promise<void> {
  stepping = true;
  if (take()) undone += count;
  await form.updateComplete;
  stepping = false;
  showChanges();
}

form.layout = layout;
form.value = registration;

form.addEventListener('tie-change', () => {
  if (!stepping) undone = 0;
  showChanges();
  status.textContent = '';
});

form.addEventListener('tie-submit', async (event) => {
  event.preventDefault();
  status.textContent = 'Sending…';
  const issues = await register(registration);
  form.setIssues(issues);
  if (!issues.length) form.markClean(event.detail.value);
  showChanges();
  status.textContent = issues.length ? 'Not registered.' : 'Registered.';
});

undo.addEventListener('click', () => step(() => form.undo(), 1));
redo.addEventListener('click', () => step(() => form.redo(), -1));
