import config from '../../web-test-runner.config.mjs';
import { HEAVY } from './runner-config.mjs';

export default { ...config, files: HEAVY };
