import { element } from './element.js';

const pages = {
  Person: '',
  'No build': 'schema/',
  'Long form': 'layout/',
  Checkout: 'checkout/',
  Interest: 'interest/',
  Mapping: 'mapping/',
  Playground: 'playground/',
};

const themes = { system: 'System theme', light: 'Light theme', dark: 'Dark theme' };

const home = new URL('../', import.meta.url);

function link([name, folder]) {
  const { href, pathname } = new URL(folder, home);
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

/** Puts the name, the links to every page and the theme switch at the top of the page. */
export function showHeader() {
  const icon = new URL('icon.svg', home).href;
  const logo = element('img', { src: icon, alt: '', width: 24, height: 24 });
  document.head.append(element('link', { rel: 'icon', href: icon }));
  document.body.prepend(
    element(
      'header',
      { className: 'site-header' },
      element('a', { href: home.href }, logo, 'formtie'),
      element('nav', { ariaLabel: 'Examples' }, ...Object.entries(pages).map(link)),
      themeSwitch(),
    ),
  );
}
