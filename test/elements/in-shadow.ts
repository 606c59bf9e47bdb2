const added = [];
afterEach(() => added.splice(0).forEach((element) => element.remove()));

/** Puts markup in a shadow root, where no search of the document would find it. */
export function inShadow(markup) {
  const host = document.body.appendChild(document.createElement('div'));
  host.lang = 'en';
  added.push(host);
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = markup;
  const errors = [];
  root.addEventListener('tie-error', (event) => {
    event.preventDefault();
    errors.push(event.detail.error.code);
  });
  return { root, errors, find: (selector) => root.querySelector(selector) };
}
