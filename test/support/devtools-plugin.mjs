const commands = {
  'emulate-time-zone': (client, { zone = '' }) =>
    client.send('Emulation.setTimezoneOverride', { timezoneId: zone }),
  'emulate-media-features': (client, features) =>
    client.send('Emulation.setEmulatedMedia', {
      features: Object.entries(features).map(([name, value]) => ({ name, value })),
    }),
  compose: (client, { text }) =>
    client.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    }),
  'commit-composition': (client, { text }) => client.send('Input.insertText', { text }),
};

async function resize(page, size) {
  await page.setViewport?.(size);
  return { supported: 'setViewport' in page };
}

/** The server's half of `commands.ts`. Most of it needs Chromium's DevTools protocol. */
export function devtoolsPlugin() {
  // An emulation belongs to the connection that set it, so each page keeps one.
  const clients = new WeakMap();
  return {
    name: 'devtools-commands',
    async executeCommand({ command, payload, session }) {
      if (command === 'resize') return resize(session.browser.getPage(session.id), payload);
      if (!Object.hasOwn(commands, command)) return undefined;
      if (session.browser.name !== 'Chromium') return { supported: false };
      const page = session.browser.getPage(session.id);
      if (!clients.has(page)) clients.set(page, await page.createCDPSession());
      await commands[command](clients.get(page), payload);
      return { supported: true };
    },
  };
}
