/** The manifest is read from the source but has to name the files that are published. */
const publishedPaths = {
  name: 'published-paths',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = JSON.parse(JSON.stringify(manifest.modules), (key, value) =>
      (key === 'path' || key === 'module') && typeof value === 'string'
        ? value.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js')
        : value,
    );
  },
};

export default {
  globs: ['src/define.ts', 'src/elements/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publishedPaths],
};
