import { devtoolsPlugin } from './devtools-plugin.mjs';
import { freePort } from './free-port.mjs';
import { typescriptPlugin } from './typescript-plugin.mjs';

/** `npm test` leaves these to CI: the widget contract's runs, and inputs of huge size. */
export const HEAVY = [
  'test/adapters/*.test.ts',
  'test/features/bind/tie-bind-contract.test.ts',
  'test/elements/schemas/limits.test.ts',
  'test/widgets/built-in/contract.test.ts',
];

/** The configuration of @web/test-runner for one browser. */
export async function runnerConfig(launcher) {
  return {
    // The longest start first, so that no browser is left to run one of them alone at the end.
    files: [...HEAVY, 'test/**/*.test.ts', '!**/node_modules/**'],
    browsers: [launcher],
    // The runner listens on every interface when given exactly 'localhost' or '127.0.0.1'.
    hostname: 'LOCALHOST',
    port: await freePort(),
    // Real keys and clicks go to the one page that has the focus.
    concurrency: 1,
    nodeResolve: { browser: true, exportConditions: ['production'] },
    plugins: [typescriptPlugin(), devtoolsPlugin()],
    // Only there to end a hang: a busy machine can make a test ten times slower.
    testFramework: { config: { ui: 'bdd', timeout: 120_000 } },
    browserStartTimeout: 120_000,
    testsStartTimeout: 120_000,
    testsFinishTimeout: 600_000,
  };
}
