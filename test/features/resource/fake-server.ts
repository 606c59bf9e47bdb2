import { pause } from '../../support/person.js';

export async function until(condition) {
  for (let turns = 0; !condition(); turns++) {
    if (turns > 5000) throw new Error(`Still waiting for ${condition}`);
    await pause(turns && 5);
  }
}

/** Stands in for `fetch` in each test of a suite. A request waits until the test answers it. */
export function fakeServer() {
  const real = window.fetch;
  const server = {
    requests: [],
    /** The request with this number, once it has been made. */
    async request(index) {
      await until(() => server.requests[index]);
      return server.requests[index];
    },
  };
  beforeEach(() => {
    server.requests = [];
    window.fetch = (url, init) =>
      new Promise((resolve, reject) => {
        const answer = (body, more) =>
          resolve(body instanceof Response ? body : Response.json(body, more));
        const headers = Object.fromEntries(init.headers);
        server.requests.push({
          ...init,
          url,
          headers,
          answer,
          drop: () => reject(new TypeError()),
        });
      });
  });
  afterEach(() => (window.fetch = real));
  return server;
}
