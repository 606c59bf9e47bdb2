import { css, html, nothing } from 'lit';
import type { Field } from '../../../state/field.js';
import { setAttribute } from '../../../widgets/attributes.js';
import { holdFiles } from '../../../widgets/built-in/file.js';
import type { ControlWidget } from '../../../widgets/widget.js';
import { inputError, perControl, removeButtons } from '../controls.js';
import { brokenLimit, limitText, sizeText } from './limits.js';
import { encode, encodingOf, limitsOf, thumbnail, toFile } from './stored-files.js';

/** A file on show, and the value that stands for it once there is one. */
interface ShownFile {
  readonly file: File;
  readonly picture: HTMLElement;
  stored?: unknown;
}

const shownFile = (file: File, stored?: unknown): ShownFile => ({
  file,
  stored,
  picture: thumbnail(file),
});

/** The files of one field: those in its value, or those that were picked and are not in it yet. */
class FilePicker {
  readonly #removeButton: ReturnType<typeof removeButtons>;
  #entries: readonly ShownFile[] = [];
  /** The entries that are being read. */
  #reading: readonly ShownFile[] | undefined;

  constructor(
    readonly input: HTMLInputElement,
    readonly field: Field,
  ) {
    this.#removeButton = removeButtons(field, (index) =>
      this.#enter(this.#entries.toSpliced(index, 1)),
    );
    input.addEventListener('change', () => {
      // Some browsers empty the input when their dialog is cancelled.
      if (input.files!.length) this.#enter([...input.files!].map((file) => shownFile(file)));
      else this.#hold(this.#entries);
    });
  }

  showValue(): void {
    const { field } = this;
    if (this.#reading) return;
    const values = [field.shown].flat().filter((stored) => (stored ?? '') !== '');
    const unused = new Set(this.#entries);
    const entries = values.map((stored) => {
      const kept = [...unused].find((entry) => entry.stored === stored);
      unused.delete(kept!);
      return kept ?? shownFile(toFile(stored, field.say('kind.file')), stored);
    });
    this.#hold(entries);
  }

  render(): unknown {
    const { field, input } = this;
    const rows = this.#entries.map((entry, index) => {
      const { name, size } = entry.file;
      // A lone file that is stored has the field's Clear button.
      const isLone = !input.multiple && entry.stored === field.shown && entry.stored;
      return html`<div role="listitem">
        ${entry.picture}
        <div><bdi>${name}</bdi> <small>${size ? sizeText(size, field.locale) : ''}</small></div>
        ${isLone ? nothing : this.#removeButton(index, name)}
      </div>`;
    });
    return html`<div class="tie-files" @dragover=${this} @dragleave=${this} @drop=${this}>
      ${input}${input.disabled ? nothing : html`<small>${field.say('drop')}</small>`}
      <div role="list" ?hidden=${!rows.length}>${rows}</div>
    </div>`;
  }

  handleEvent(event: DragEvent): void {
    const { type, dataTransfer, currentTarget } = event;
    const { multiple, disabled } = this.input;
    if (!dataTransfer?.types.includes('Files')) return;
    // Else the browser would leave the form to open the file.
    event.preventDefault();
    (currentTarget as Element).classList.toggle('tie-over', type === 'dragover' && !disabled);
    const { files } = dataTransfer;
    if (type !== 'drop' || disabled || !files.length) return;
    const dropped = [...files].slice(0, multiple ? Infinity : 1).map((file) => shownFile(file));
    this.#enter(multiple ? [...this.#entries, ...dropped] : dropped);
  }

  #hold(entries: readonly ShownFile[]): void {
    this.#entries = entries;
    holdFiles(
      this.input,
      entries.map(({ file }) => file),
    );
  }

  #enter(entries: readonly ShownFile[]): void {
    const { field } = this;
    const [encoding, limits] = [encodingOf(field), limitsOf(field)];
    const fresh = entries.filter(({ stored }) => stored === undefined);
    // A string has no name to judge by later, and reading a huge file would stall the page.
    const [broken] = encoding ? fresh.flatMap(({ file }) => brokenLimit(file, limits) ?? []) : [];
    this.#reading = undefined;
    this.#hold(entries);
    if (broken) field.set(inputError(field, broken, limitText(broken, limits, field.locale)));
    else if (encoding && fresh.length) field.waitFor(this.#read(entries, encoding));
    else {
      for (const entry of fresh) entry.stored = entry.file;
      this.#store(entries);
    }
    // The dialog or the drop was the visit, so what is wrong with the file is said at once.
    if (limits.accept ?? limits.maxSize) field.touch();
  }

  async #read(entries: readonly ShownFile[], encoding: 'data-url' | 'base64'): Promise<void> {
    const { field } = this;
    const { value } = field;
    this.#reading = entries;
    field.redraw();
    const read = async (entry: ShownFile): Promise<unknown> =>
      (entry.stored ??= await encode(entry.file, encoding));
    const failed = await Promise.all(entries.map(read)).then(
      () => false,
      () => true,
    );
    if (this.#reading !== entries) return;
    this.#reading = undefined;
    // Another value has come meanwhile.
    if (field.value !== value) field.redraw();
    else if (failed) field.set(inputError(field, 'unreadable'));
    else this.#store(entries);
  }

  #store(entries: readonly ShownFile[]): void {
    const values = entries.map(({ stored }) => stored);
    this.field.set(this.input.multiple ? values : values[0]);
  }
}

const pickerOf = perControl((input: HTMLInputElement, field) => new FilePicker(input, field));

export const filePicker: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'file' },
  event: [],
  clearButton: true,
  accepts(field) {
    const { kind, options } = field.item ?? field;
    // A string whose format is `file` is a path.
    return (
      kind === 'file' || (kind === 'string' && Boolean(options.widget ?? field.options.widget))
    );
  },
  update(input, field) {
    input.multiple = field.kind === 'array';
    setAttribute(input, 'accept', limitsOf(field).accept);
  },
  write: (input, field) => pickerOf(input, field).showValue(),
  wrap: (input, field) => pickerOf(input, field).render(),
};

export const fileStyles = css`
  @layer formtie {
    .tie-styled .tie-files {
      padding: 0.65em;
      border: 1px dashed var(--_border);
      border-radius: var(--_radius);
      &.tie-over {
        background: var(--_tint);
        outline: 2px solid var(--_accent);
      }
      &:has([aria-invalid]) {
        border-color: var(--_error);
      }
      > input.tie-control {
        min-height: 0;
        padding: 0;
        border: 0;
        box-shadow: none;
        &::file-selector-button {
          margin-inline-end: 0.65em;
          padding: 0.3em 0.6em;
          border: 1px solid var(--_line);
          border-radius: var(--_radius);
          background: var(--_tint);
          color: inherit;
          font: inherit;
        }
      }
      small {
        display: block;
        color: var(--_muted);
        font-size: 0.875em;
      }
      [role='listitem'] {
        display: flex;
        align-items: center;
        gap: 0.65em;
        margin: 0.5em 0 0;
        padding: 0.4em 0.65em;
        border-radius: var(--_radius);
        background: var(--_tint);
        > div {
          flex: 1;
        }
      }
      canvas {
        width: 4em;
        height: 4em;
        object-fit: contain;
      }
    }
  }
`;
