import { expect } from 'chai';
import '../../src/define.js';
import { lazyFeatures } from '../../src/features/table.js';
import { loadedFeatures } from '../support/lazy-features.js';

describe('the table of features', () => {
  it('has what formtie/define has, and YAML and Markdown', () => {
    expect([...loadedFeatures(), 'yaml', 'markdown']).to.have.members(Object.keys(lazyFeatures));
  });

  for (const [name, { load, widgets = [] }] of Object.entries(lazyFeatures)) {
    it(`names "${name}" and its widgets as they name themselves`, async () => {
      const { default: feature } = await load();
      expect([feature.name, Object.keys(feature.widgets ?? {})]).to.eql([name, widgets]);
    });
  }
});
