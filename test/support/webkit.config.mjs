import { runnerConfig } from './runner-config.mjs';
import { WebKitLauncher } from './webkit-launcher.mjs';

export default await runnerConfig(new WebKitLauncher());
