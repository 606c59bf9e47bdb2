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

/** The server's half of `commands.ts`: what only Chromium's DevTools protocol can do. */
export function devtoolsPlugin() {
  // An emulation belongs to the connection that set it, so each page keeps one.
  const clients = new WeakMap();
  return {
    name: 'devtools-commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      if (session.browser.name !== 'Chromium') return { supported: false };
      const page = session.browser.getPage(session.id);
      if (!clients.has(page)) clients.set(page, await page.createCDPSession());
      await commands[command](clients.get(page), payload);
      return { supported: true };
    },
  };
}
