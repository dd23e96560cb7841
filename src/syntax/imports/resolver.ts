import path from 'node:path';
import { cached } from '../../core/cached.js';
import { SOURCE_EXTENSIONS } from '../../core/paths.js';
import ts from '../../core/typescript.cjs';
import type { Codebase } from '../codebase.js';
import type { FileRecord } from '../file-record.js';
import { guessExporter } from './guess.js';
import { Manifests } from './manifests.js';
import { type FileImports, readImports, WHOLE_MODULE } from './read-imports.js';

export type Import = ts.ImportSpecifier | ts.ImportClause | ts.NamespaceImport;

export function isImport(node: ts.Node): node is Import {
  return ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node);
}

/** Where an imported name is declared. */
export interface ImportOrigin {
  readonly source: FileRecord;
  /** Its name in that file. `default` for a default export without one, and `WHOLE_MODULE` for the file itself. */
  readonly name: string;
  /** False for a guess by names, which may lower a score but must not rule a place out. */
  readonly isFact: boolean;
}

const SCRIPT_EXTENSION = /\.(?:d\.)?[cm]?[jt]sx?$/;
const EXTENSIONS = [...SOURCE_EXTENSIONS, '.d.ts', '.d.mts', '.d.cts'].sort(
  (a, b) => Number(a.includes('j')) - Number(b.includes('j')),
);

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

const importsByRecord = new WeakMap<FileRecord, FileImports>();

export function importsOf(source: FileRecord): FileImports {
  return cached(importsByRecord, source, () => readImports(source.path, source.text));
}

/** Follows imports through the files of a repository, without the compiler. */
export class Resolver {
  readonly manifests: Manifests;
  private readonly resolved = new Map<string, string | undefined>();

  constructor(readonly codebase: Codebase) {
    this.manifests = new Manifests(codebase.files);
  }

  /** The paths that a specifier may mean, best first, whether or not they exist. They may lack an extension. */
  placesOf(specifier: string, importer: string): string[] {
    if (isRelative(specifier)) return [path.resolve(path.dirname(importer), specifier)];
    return [...this.manifests.aliased(specifier, importer), ...this.manifests.inPackage(specifier)];
  }

  /** The repository's file that a specifier leads to. This is never a guess. */
  fileOf(specifier: string, importer: string): string | undefined {
    return cached(this.resolved, `${path.dirname(importer)}\0${specifier}`, () => {
      for (const place of this.placesOf(specifier, importer)) for (const file of this.filesAt(place)) return file;
      return undefined;
    });
  }

  /** Follows a name that is imported from a module, through barrels and renames, to the file that declares it. */
  originOf(name: string, specifier: string, importer: string, seen = new Set<string>()): ImportOrigin | undefined {
    const found = this.follow(name, specifier, importer, seen);
    if (found) return found;
    const source = guessExporter(name, specifier, importer, this.codebase);
    return source && { source, name, isFact: false };
  }

  /** The same for a name that a file exports. */
  originIn(source: FileRecord, name: string, seen = new Set<string>()): ImportOrigin | undefined {
    if (seen.has(`${name}\0${source.path}`)) return undefined;
    seen.add(`${name}\0${source.path}`);
    if (name === WHOLE_MODULE) return { source, name, isFact: true };
    const { imports, exports } = importsOf(source);
    const local = exports.get(name);
    for (const { kind, names, specifier: next } of imports) {
      const passed = names.find(({ alias }) => alias === (kind === 'export' ? name : local));
      if (passed) return this.originOf(passed.name, next, source.path, seen);
    }
    if (local !== undefined) return { source, name: local, isFact: true };
    const stars = imports.filter(({ names }) => names.some(({ alias }) => alias === WHOLE_MODULE));
    for (const star of name === 'default' ? [] : stars) {
      const found = this.follow(name, star.specifier, source.path, seen);
      if (found) return found;
    }
    // CommonJS, JSDoc and declaration files export without the keyword.
    return exports.size === 0 && source.declaredNames().has(name) ? { source, name, isFact: true } : undefined;
  }

  /** The files that one import could lead to in place of a file, and that file if it exists. The first wins. */
  rivalsOf(file: string): string[] {
    return [...this.filesAt(file.replace(SCRIPT_EXTENSION, '').replace(/[\\/]index$/, ''))];
  }

  private follow(name: string, specifier: string, importer: string, seen: Set<string>): ImportOrigin | undefined {
    const file = this.fileOf(specifier, importer);
    const source = file === undefined ? undefined : this.codebase.sourceAt(file);
    return source && this.originIn(source, name, seen);
  }

  /** As for the compiler, `order.js` means `order.ts` where there is one. */
  private *filesAt(place: string): Generator<string> {
    const { codebase } = this;
    if (!SCRIPT_EXTENSION.test(place) && codebase.sourceAt(place)) yield place;
    for (const stem of [place.replace(SCRIPT_EXTENSION, ''), path.join(place, 'index')])
      for (const extension of EXTENSIONS) if (codebase.sourceAt(stem + extension)) yield stem + extension;
  }
}

const resolvers = new WeakMap<Codebase, Resolver>();

export function resolverOf(codebase: Codebase): Resolver {
  return cached(resolvers, codebase, () => new Resolver(codebase));
}

/** Where what a binding imports is declared. For `import * as`, `name` is the member that is read from it. */
export function originOfBinding(name: string, binding: Import, codebase: Codebase): ImportOrigin | undefined {
  const specifier = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
  const find = (exported: string): ImportOrigin | undefined =>
    resolverOf(codebase).originOf(exported, specifier.text, binding.getSourceFile().fileName);
  if (!ts.isImportClause(binding)) return find(name);
  const origin = find('default');
  if (origin) return origin;
  const namesake = find(name);
  return namesake && { ...namesake, isFact: false };
}
