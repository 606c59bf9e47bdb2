import { parse, type YAMLError } from 'yaml';
import { FormtieError, messageOf } from '../../model/errors/formtie-error.js';
import type { Feature } from '../../model/features.js';

function parseYaml(text: string, name: string): unknown {
  try {
    // The package takes a lone carriage return for text. Its limit on aliases stays as it is.
    return parse(text.replace(/\r\n?/g, '\n'), { merge: true, logLevel: 'error' });
  } catch (cause) {
    const line = (cause as YAMLError).linePos?.[0].line;
    const reason = messageOf(cause).replace(/ at line \d+[^]*/, '');
    const message = `${name}${line ? `, line ${line}` : ''}: not valid YAML (${reason}).`;
    throw new FormtieError('bad-yaml', message, { cause });
  }
}

export default { name: 'yaml', parseYaml } satisfies Feature;
