import type { SchemaNode } from '../../schema-node.js';
import { typesIn, unionIn, type Quirk } from './quirk.js';

const BINARY_MEDIA = /^(image|audio|video|font)\/(?!svg)|^application\/(octet-stream|pdf|zip)/;

/** A string that stands for a file, or that holds one. */
export const file: Quirk = (schema) => {
  const { format, contentEncoding, contentMediaType } = schema;
  const types = typesIn(schema);
  const isText = types.includes('string');
  if (types.some((type) => !/^(string|file|null)$/.test(String(type)))) return false;
  // Zod gives each media type a branch.
  const [keyword, branches] = unionIn(schema);
  const accept = [schema, ...branches]
    .flatMap((one) => one.contentMediaType ?? [])
    .filter((type) => type !== 'application/octet-stream')
    .join();
  const node: SchemaNode = accept ? { accept } : {};

  const isBase64 = contentEncoding === 'base64' || format === 'byte' || format === 'base64';
  if (isText && (isBase64 || format === 'data-url')) {
    const encoding = format === 'data-url' ? format : 'base64';
    return !schema.enum && { node: { ...node, encoding, widget: 'file' } };
  }
  const isRaw = !contentEncoding && BINARY_MEDIA.test(String(contentMediaType)) && !format;
  if (!types.includes('file') && !(isText && (format === 'binary' || isRaw))) return false;
  node.kind = 'file';
  if (types.includes('null')) node.nullable = true;
  if (typeof schema.maxLength === 'number') node.maxSize = schema.maxLength;
  const gone = ['type', 'format', 'default', 'minLength', 'maxLength', keyword];
  return { ...Object.fromEntries(gone.map((key) => [key, undefined])), node };
};
