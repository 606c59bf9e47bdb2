import { firefoxOptions } from './browser.mjs';
import { runnerConfig } from './runner-config.mjs';
import { SideBySideLauncher } from './side-by-side.mjs';

export default await runnerConfig(new SideBySideLauncher(firefoxOptions()));
