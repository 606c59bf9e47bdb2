import { showCode } from './code.js';

const COLOURED = ['html', 'js', 'json', 'jsonc', 'jsx', 'ts', 'tsx', 'typescript', 'vue'];

for (const pre of document.querySelectorAll('pre[data-language]')) {
  if (COLOURED.includes(pre.dataset.language)) showCode(pre, pre.textContent);
}

// Where there is no room beside the text, the contents start closed above it.
const beside = matchMedia('(width >= 56rem)');
const fitContents = () => (document.querySelector('.manual > nav details').open = beside.matches);
beside.addEventListener('change', fitContents);
fitContents();

// The contents are longer than the screen. `scrollIntoView()` would move the page too.
const contents = document.querySelector('.manual > nav');
const { top } = contents.querySelector('[aria-current]').getBoundingClientRect();
if (top > innerHeight / 2) contents.scrollTop = top - innerHeight / 2;
