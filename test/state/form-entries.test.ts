import { expect } from 'chai';
import { mount } from '../support/mount.js';

async function posted(value) {
  const { native } = await mount({ value });
  return Object.fromEntries(new FormData(native));
}

describe('posting a value that has no editor', () => {
  it('posts what a Set, a Map and a URL hold', async () => {
    const link = new URL('/a?b', location.href);
    expect(await posted({ tags: new Set(['a', 'b']), stock: new Map([['a', 1]]), link })).to.eql({
      tags: '["a","b"]',
      stock: '[["a",1]]',
      link: link.href,
    });
  });

  it('posts a value that holds itself once', async () => {
    const order = { id: 1, lines: [] };
    order.lines.push({ quantity: 2, order });
    expect(await posted(order)).to.eql({ id: '1', 'lines[0][quantity]': '2' });
  });
});
