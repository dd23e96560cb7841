// Lays out lists of published packages as projects, in an ignored folder.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
/** Each list is installed by itself, so that its packages keep their own versions of what they share. */
export const LISTS = ['packages', 'application-packages'];

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    target: 'es2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    jsx: 'preserve',
    allowImportingTsExtensions: true,
    experimentalDecorators: true,
    useDefineForClassFields: false,
  },
  include: ['src'],
};

/** The rows of a tab-separated table, as objects keyed by its header. */
export function parseTable(text) {
  const [header, ...rows] = text
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index] ?? ''])));
}

function npm(cwd, ...args) {
  return execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

/** A bare package comes without its dependencies, so some of its imports do not resolve, as in a broken checkout. */
function unpackBare(root, { package: name, version }) {
  const home = path.join(root, 'node_modules', name);
  const tarball = path.join(root, npm(root, 'pack', '--silent', `${name}@${version}`));
  fs.mkdirSync(home, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '-C', home, '--strip-components=1']);
  fs.rmSync(tarball);
}

function layOutProject(root, { project, package: name, sources }) {
  const home = path.join(root, 'node_modules', name);
  const folder = path.join(root, 'projects', project);
  const isWanted = (entry) =>
    fs.statSync(entry).isDirectory() ? path.basename(entry) !== 'node_modules' : /\.tsx?$/.test(entry);
  fs.cpSync(path.join(home, sources), path.join(folder, 'src'), { recursive: true, filter: isWanted });
  const nested = path.join(home, 'node_modules');
  if (fs.existsSync(nested)) fs.symlinkSync(nested, path.join(folder, 'node_modules'), 'junction');
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG, null, 2));
}

const textOf = (list) => fs.readFileSync(path.join(import.meta.dirname, `${list}.tsv`), 'utf8');
const projectRows = (list) => parseTable(textOf(list)).filter(({ project }) => project !== '-');

export const projectNames = (list) => projectRows(list).map(({ project }) => project);

function install(root, list) {
  console.error(`Installing the packages into ${path.relative('.', root)} …`);
  const rows = parseTable(textOf(list));
  fs.rmSync(root, { recursive: true, force: true });
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(path.join(root, 'package.json'), '{ "private": true }\n');
  const full = rows.filter((row) => row.install === 'full').map((row) => `${row.package}@${row.version}`);
  npm(root, 'install', '--ignore-scripts', '--legacy-peer-deps', '--save-exact', '--no-audit', '--no-fund', ...full);
  for (const row of rows.filter((row) => row.install === 'bare')) unpackBare(root, row);
  for (const row of projectRows(list)) layOutProject(root, row);
}

/** Installs the packages of a list unless they are there, and gives each project's name and folder. */
export function prepareCorpus(list = LISTS[0]) {
  const root = path.join(REPOSITORY, '.bench', list);
  const stamp = path.join(root, 'installed.tsv');
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== textOf(list)) {
    install(root, list);
    fs.writeFileSync(stamp, textOf(list));
  }
  return projectNames(list).map((name) => ({ name, folder: fs.realpathSync(path.join(root, 'projects', name)) }));
}
