import { element } from './element.js';

const themes = { system: 'System theme', light: 'Light theme', dark: 'Dark theme' };

const demo = new URL('./', import.meta.url);
const home = new URL('../', demo);

function link({ name, folder }) {
  const { href, pathname } = new URL(folder, demo);
  const here = location.pathname.replace(/index\.html$/, '') === pathname;
  return element('a', { href, ariaCurrent: here ? 'page' : null }, name);
}

function themeSwitch() {
  const options = Object.entries(themes).map(([value, text]) => new Option(text, value));
  const select = element('select', { ariaLabel: 'Site theme' }, ...options);
  const apply = () => {
    document.documentElement.dataset.theme = select.value;
    sessionStorage.setItem('theme', select.value);
  };
  select.value = sessionStorage.getItem('theme') ?? 'system';
  select.addEventListener('change', apply);
  apply();
  return select;
}

/** Puts the name, the links to the manual and every example, and the theme switch at the top of the page. */
export function showHeader(examples) {
  const icon = new URL('icon.svg', demo).href;
  const logo = element('img', { src: icon, alt: '', width: 24, height: 24 });
  const inManual = !location.pathname.startsWith(demo.pathname);
  const manual = { href: home.href, className: 'to-manual', ariaCurrent: inManual ? 'true' : null };
  document.head.append(element('link', { rel: 'icon', href: icon }));
  document.body.prepend(
    element(
      'header',
      { className: 'site-header' },
      element('a', { href: home.href }, logo, 'formtie'),
      element('a', manual, 'Manual'),
      element('nav', { ariaLabel: 'Examples' }, ...examples.map(link)),
      themeSwitch(),
    ),
  );
}
