import { attempt } from '../../../model/errors/attempt.js';
import type { Field } from '../../../state/field.js';
import { createElement } from '../../../widgets/attributes.js';
import { splitEncoded, type FileLimits } from './limits.js';

/** How the model wants a file stored where that is as a string. */
export function encodingOf(field: Field): 'data-url' | 'base64' | undefined {
  const { kind, options } = field.item ?? field;
  if (kind !== 'string') return undefined;
  return options.encoding ?? (/^(base64|byte)$/.test(options.format ?? '') ? 'base64' : 'data-url');
}

export function limitsOf({ item, options }: Field): FileLimits {
  return { ...options, ...item?.options };
}

/** A stored value as a file. A string that holds none, such as an address, gives one that is empty. */
export function toFile(stored: unknown, unnamed: string): File {
  if (stored instanceof File) return stored;
  if (stored instanceof Blob) return new File([stored], unnamed, stored);
  const parts = splitEncoded(String(stored));
  const binary = parts && attempt(() => atob(parts.base64.replace(/-/g, '+').replace(/_/g, '/')));
  if (binary === undefined)
    return new File([], /([^/]{0,80})\/*$/.exec(String(stored).slice(-200))![1]!);
  const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  return new File([bytes], parts!.name || unnamed, parts);
}

export function encode(file: File, encoding: 'data-url' | 'base64'): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      const url = reader.result as string;
      resolve(encoding === 'base64' ? url.replace(/^[^,]*,?/, '') : url);
    };
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(file);
  });
}

/** Twice the size that it is shown at, for sharp screens. */
const SIDE = 128;

/** A small picture of an image, hidden for any other file. It is drawn, since a strict CSP loads no `blob:`. */
export function thumbnail(file: File): HTMLElement {
  const canvas = createElement('canvas', { hidden: '', 'aria-hidden': 'true' });
  const draw = (image: ImageBitmap): void => {
    const scale = SIDE / Math.max(image.width, image.height);
    canvas.width = Math.ceil(image.width * scale);
    canvas.height = Math.ceil(image.height * scale);
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.hidden = false;
    image.close();
  };
  // Base64 doesn't tell its type.
  if (/^image|^$/.test(file.type)) createImageBitmap(file).then(draw, () => {});
  return canvas;
}
