// Follows a section of the manual as a reader does: in an empty folder, with the packed package.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { checkout, proseOf, samplesOf } from '../docs/markdown.mjs';
import { unpackInto } from '../package/built.mjs';
import { run } from '../package/pack.mjs';

export const peers = path.join(checkout, 'test/recipes/peers/node_modules');

/** Vite's templates have this linter, which no recipe runs. */
const UNUSED = ['oxlint'];

/** A folder that is removed when the test ends. */
function folderOf(t) {
  const root = fs.mkdtempSync(path.join(tmpdir(), 'formtie-recipe-'));
  t.after(() => fs.rmSync(root, { recursive: true }));
  return root;
}

/** Stands in for `npm install`, with the versions in our lock files. The project gets only these. */
export function install(root, names) {
  for (const name of names) {
    if (name.endsWith('.tgz')) install(root, unpackInto(root));
    else link(root, name.replace(/(?<=.)@.*/, ''));
  }
}

function link(root, name) {
  const source = [peers, path.join(checkout, 'node_modules')]
    .map((modules) => path.join(modules, name))
    .find((folder) => fs.existsSync(folder));
  assert.ok(source, `${name} is missing. Run: npm ci --prefix test/recipes/peers`);
  const { bin = {} } = JSON.parse(fs.readFileSync(path.join(source, 'package.json')));
  const programs = Object.entries(typeof bin === 'string' ? { [name]: bin } : bin);
  for (const [place, file] of [[name, ''], ...programs.map(([it, file]) => [`.bin/${it}`, file])]) {
    const target = path.join(root, 'node_modules', place);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    if (!fs.existsSync(target)) fs.symlinkSync(path.join(source, file), target);
  }
}

/** An empty project with formtie in it. */
export function emptyProject(t) {
  const root = folderOf(t);
  install(root, ['formtie.tgz']);
  return root;
}

/** Runs one of the manual's commands, and gives the folder that the shell is in afterwards. */
function type(cwd, command) {
  const words = command.split(' ');
  if (words[0] === 'cd') return path.join(cwd, words[1]);
  if (command.startsWith('npm create vite@latest ')) {
    const options = words.slice(3).filter((word) => word !== '--');
    run(cwd, process.execPath, path.join(peers, 'create-vite/index.js'), ...options);
  } else if (command.startsWith('npm install ')) {
    const manifest = JSON.parse(fs.readFileSync(path.join(cwd, 'package.json')));
    const listed = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
    install(cwd, [...words.slice(2), ...listed.filter((name) => !UNUSED.includes(name))]);
  } else {
    run(cwd, 'sh', '-c', `export npm_config_offline=true; ${command}`);
  }
  return cwd;
}

/** The commands that a section has a reader run first, in its sentences. */
function commandsIn(page, section) {
  const prose = proseOf(page)
    .split(/^## /m)
    .find((text) => text.startsWith(`${section}\n`));
  return prose.match(/(?<=`)(npm install|cp) [^`]+/g) ?? [];
}

/** Writes the files and runs the commands of a section, and gives the project's folder. */
export function follow(root, page, section) {
  const samples = samplesOf(page).filter((sample) => sample.section === section);
  assert.ok(samples.length, `${page} has no samples under "${section}".`);
  for (const command of commandsIn(page, section)) type(root, command);
  for (const { file, language, code } of samples) {
    if (file) fs.writeFileSync(path.join(root, file), code);
    if (language === 'sh') root = code.trim().split('\n').reduce(type, root);
  }
  return { root, samples };
}

/** The project of a recipe that starts from the empty folder of docs/recipes.md. */
export function projectOf(t, section, page = 'docs/recipes.md') {
  const { root } = follow(folderOf(t), 'docs/recipes.md', 'Start a folder');
  return follow(root, page, section);
}

/** The project of a recipe that makes its own folder. */
export const viteProjectOf = (t, section, page) => follow(folderOf(t), page, section);

/** Runs the template's build, which type-checks too, and gives the folder to serve. */
export function build(root) {
  run(root, 'npm', 'run', 'build');
  return path.join(root, 'dist');
}

/** Adds a setting, such as `"strict": true`, to the template's compiler options. */
export function addCompilerOption(root, setting) {
  const file = path.join(root, 'tsconfig.json');
  const text = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, text.replace('"compilerOptions": {', `$&${setting},`));
}
