// Imported for its effect: from then on, `src` and `resolveRef` may give YAML.
import yaml from './features/yaml/index.js';
import { register } from './model/features.js';

register(yaml);
