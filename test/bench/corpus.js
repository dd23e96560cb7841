// Lays out the published packages of packages.tsv as projects, in an ignored folder.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
const FOLDER = path.join(REPOSITORY, '.bench');
const LIST = fs.readFileSync(path.join(import.meta.dirname, 'packages.tsv'), 'utf8');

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

export function npm(cwd, ...args) {
  return execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

/** A bare package comes without its dependencies, so some of its imports do not resolve, as in a broken checkout. */
function unpackBare({ package: name, version }) {
  const home = path.join(FOLDER, 'node_modules', name);
  const tarball = path.join(FOLDER, npm(FOLDER, 'pack', '--silent', `${name}@${version}`));
  fs.mkdirSync(home, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '-C', home, '--strip-components=1']);
  fs.rmSync(tarball);
}

function layOutProject({ project, package: name, sources }) {
  const home = path.join(FOLDER, 'node_modules', name);
  const folder = path.join(FOLDER, 'projects', project);
  const isWanted = (entry) =>
    fs.statSync(entry).isDirectory() ? path.basename(entry) !== 'node_modules' : /\.tsx?$/.test(entry);
  fs.cpSync(path.join(home, sources), path.join(folder, 'src'), { recursive: true, filter: isWanted });
  const nested = path.join(home, 'node_modules');
  if (fs.existsSync(nested)) fs.symlinkSync(nested, path.join(folder, 'node_modules'), 'junction');
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG, null, 2));
}

/** Installs the packages unless they are there, and gives each project's name and folder. */
export function prepareCorpus() {
  const rows = parseTable(LIST);
  const projects = rows.filter(({ project }) => project !== '-');
  const stamp = path.join(FOLDER, 'installed.tsv');
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== LIST) {
    console.error('Installing the packages into .bench …');
    fs.rmSync(FOLDER, { recursive: true, force: true });
    fs.mkdirSync(FOLDER);
    fs.writeFileSync(path.join(FOLDER, 'package.json'), '{ "private": true }\n');
    const full = rows.filter(({ install }) => install === 'full').map((row) => `${row.package}@${row.version}`);
    npm(
      FOLDER,
      'install',
      '--ignore-scripts',
      '--legacy-peer-deps',
      '--save-exact',
      '--no-audit',
      '--no-fund',
      ...full,
    );
    rows.filter(({ install }) => install === 'bare').forEach(unpackBare);
    projects.forEach(layOutProject);
    fs.writeFileSync(stamp, LIST);
  }
  return projects.map(({ project }) => ({
    name: project,
    folder: fs.realpathSync(path.join(FOLDER, 'projects', project)),
  }));
}

/** Gives a function that builds the project's Program with some files' texts replaced, sharing all the others. */
export function programBuilder(folder) {
  const { fileNames, options } = ts.parseJsonConfigFileContent(TSCONFIG, ts.sys, folder);
  const host = ts.createCompilerHost(options, true);
  // Imports must not resolve to this repository's own packages, which lie just above.
  const isWithinReach = (name) =>
    !path.resolve(name).startsWith(path.join(fs.realpathSync(FOLDER), '..', 'node_modules'));
  const disk = { ...host, fileExists: (name) => isWithinReach(name) && host.fileExists(name) };
  const parsed = new Map();
  let oldProgram;
  return (texts = new Map()) => {
    const getSourceFile = (name, version) => {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version, true);
      if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version));
      return parsed.get(name);
    };
    oldProgram = ts.createProgram({ rootNames: fileNames, options, host: { ...disk, getSourceFile }, oldProgram });
    return oldProgram;
  };
}
