// The browser tests of `npm test`: all but those of the design systems' adapters.
import config from '../../web-test-runner.config.mjs';

export default { ...config, files: [...config.files, '!test/adapters/**'] };
