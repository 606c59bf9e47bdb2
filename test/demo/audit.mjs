import axe from 'axe-core';

/**
 * Opens a page of the site until the test ends. `problems` collects its exceptions, its console
 * errors and its requests to other origins, which are stopped before they leave.
 */
export async function openWatched(t, site, address) {
  const page = await site.browser.newPage();
  t.after(() => page.close());
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`${message.text()} ${message.location().url}`);
  });
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    const url = request.url();
    if (url.startsWith(`${site.origin}/`) || url.startsWith('data:')) return request.continue();
    problems.push(`A request to ${url}`);
    return request.abort();
  });
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(site.origin + address, { waitUntil: 'networkidle0' });
  return { page, problems };
}

/** What axe-core finds wrong with a page, a line for each element. */
export async function axeViolations(page) {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    // Contrast means nothing halfway through a change of colour.
    const roots = [document];
    for (const root of roots) {
      for (const animation of root.getAnimations()) {
        if (animation instanceof CSSTransition) animation.finish();
      }
      roots.push(...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []));
    }
    const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  });
}
