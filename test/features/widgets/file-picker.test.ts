import { expect } from 'chai';
import { describe as describeModel } from '../../../src/index.js';
import { mount, object } from '../../support/mount.js';
import { click, named, pause, shownIssues } from '../../support/person.js';
import { expectAccessible } from '../../widgets/screen-reader.js';
import { pickFiles } from '../../widgets/subjects.js';

async function open(schema, options = {}, upload = undefined, rest = {}) {
  const value = upload ? { upload } : {};
  const model = describeModel(object({ upload: schema }), { fields: { upload: options } });
  const page = await mount({ model, value, ...rest });
  const { form } = page;
  const listed = () =>
    [...form.querySelectorAll('[role=listitem] div')].map((row) => row.textContent.trim());
  return { ...page, value, listed, input: form.querySelector('input') };
}

const text = (name, size = 2) => new File(['x'.repeat(size)], name, { type: 'text/plain' });
const dataUrl = { type: 'string', format: 'data-url' };
const base64 = { type: 'string', contentEncoding: 'base64' };

function drop(form, files) {
  const dataTransfer = new DataTransfer();
  for (const file of files) dataTransfer.items.add(file);
  const event = new DragEvent('drop', { bubbles: true, cancelable: true });
  // Firefox gives an event that a script made a copy without the files.
  Object.defineProperty(event, 'dataTransfer', { value: dataTransfer });
  form.querySelector('.tie-files').dispatchEvent(event);
  return event.defaultPrevented;
}

function redSquare() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  Object.assign(canvas.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 4, 4);
  return canvas.toDataURL();
}

describe('a file picker', () => {
  it('stores a File, a data URL or base64, and a submit waits for the reading', async () => {
    const file = text('a.txt');
    for (const [schema, options, stored] of [
      [{}, { type: File }, file],
      [dataUrl, {}, 'data:text/plain;base64,eHg='],
      [base64, {}, 'eHg='],
      [{ type: 'string' }, { widget: 'file' }, 'data:text/plain;base64,eHg='],
      [{ type: 'array', items: base64 }, {}, ['eHg=']],
    ]) {
      const { native, input, submits, listed } = await open(schema, options);
      void pickFiles(input, [file]);
      native.requestSubmit();
      while (!submits.length) await pause(5);
      expect([submits[0].upload, listed()]).to.eql([stored, ['a.txt 2 bytes']]);
    }
  });

  it('adds dropped files to a list, and removes one by its button', async () => {
    const { form, value, listed } = await open({}, { type: [File] }, [text('a.txt')]);
    expect(drop(form, [text('b.txt', 1500), text('c.txt')])).to.equal(true);
    expect(listed()).to.eql(['a.txt 2 bytes', 'b.txt 1.5 kB', 'c.txt 2 bytes']);
    await expectAccessible(form);
    await click(named(form, 'Remove b.txt'));
    expect(value.upload.map(({ name }) => name)).to.eql(['a.txt', 'c.txt']);
  });

  it('takes no drop while it is read-only', async () => {
    const { form, value, listed } = await open({}, { type: File }, undefined, { readonly: true });
    drop(form, [text('a.txt')]);
    expect([value, listed()]).to.eql([{}, []]);
  });

  it('shows the file that is already there, and keeps it when the dialog is cancelled', async () => {
    for (const [stored, shown] of [
      ['data:text/plain;name=my%20notes.txt;base64,eHg=', 'my notes.txt 2 bytes'],
      ['data:text/plain;base64,eHg=', 'File 2 bytes'],
      ['https://example.com/uploads/cat.png', 'cat.png'],
    ]) {
      const { input, value, listed } = await open(dataUrl, {}, stored);
      await pickFiles(input, []);
      expect([listed(), value.upload]).to.eql([[shown], stored]);
    }
  });

  it('draws an image, be it a data URL or base64', async () => {
    for (const [schema, stored] of [
      [dataUrl, redSquare()],
      [base64, redSquare().split(',')[1]],
    ]) {
      const canvas = (await open(schema, {}, stored)).form.querySelector('canvas');
      while (canvas.hidden) await pause(5);
      expect([...canvas.getContext('2d').getImageData(64, 64, 1, 1).data]).to.eql([255, 0, 0, 255]);
    }
  });

  it('has `accept` and `maxSize` as issues of the value', async () => {
    const options = { type: [File], accept: 'image/*,.TXT', maxSize: 2000 };
    const pdf = new File(['x'], 'a.pdf', { type: 'application/pdf' });
    const { form, input } = await open({}, options, [text('a.txt'), pdf, text('b.txt', 2001)]);
    expect(input.accept).to.equal('image/*,.TXT');
    expect(await form.validate()).to.eql([
      {
        path: ['upload', 1],
        code: 'accept',
        message: 'Choose a file of this type: image/*, .TXT.',
      },
      { path: ['upload', 2], code: 'maxSize', message: 'Choose a file of at most 2 kB.' },
    ]);
  });

  it('judges a stored string by what it tells', async () => {
    for (const [stored, limits, codes] of [
      ['data:text/plain;base64,eHg=', { accept: 'image/*' }, ['accept']],
      ['data:text/plain;base64,eHg=', { accept: '.txt', maxSize: 2 }, []],
      ['eHg=', { accept: 'image/*', maxSize: 1 }, ['maxSize']],
    ]) {
      const { form } = await open({ type: 'string' }, { widget: 'file', ...limits }, stored);
      expect((await form.validate()).map(({ code }) => code)).to.eql(codes);
    }
  });

  it('does not read a file that a string may not hold, and lets it be removed', async () => {
    const { form, input, value, save } = await open(base64, { accept: 'image/png' });
    await pickFiles(input, [text('a.txt')]);
    expect([value, shownIssues(form)]).to.eql([{}, ['Choose a file of this type: image/png.']]);
    await click(named(form, 'Remove a.txt'));
    expect(await save()).to.equal(true);
  });

  it('leaves a string whose format is `file` to a text box', async () => {
    expect((await open({ type: 'string', format: 'file' })).input.type).to.equal('text');
  });
});
