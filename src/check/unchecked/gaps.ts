import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { findInstalled } from '../../projects/compiler/installed.js';
import ts from '../../core/typescript.cjs';
import { ancestorsOf, isComponent, isJavaScript } from '../../core/paths.js';

/** Why types are missing, with the name of the module or the type. */
export interface Gap {
  readonly kind:
    | 'uninstalled'
    | 'unbuilt'
    | 'ungenerated'
    | 'prisma'
    | 'missing'
    | 'untyped'
    | 'builtin'
    | 'component'
    | 'unexported'
    | 'undeclared';
  readonly name: string;
}

/** A bundler's assets have no types to lose. */
const ASSET = /\.(?:s?css|sass|less|styl|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp[34]|html|mdx?|txt|wasm)$|[?!]/;
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?[\w-][\w.-]*(?=\/|$)/;
const GENERATED = /generated|[./]gen(?:[./]|$)|\/[$+]types|_pb(?:\.js)?$/i;

export const PRISMA: Gap = { kind: 'prisma', name: '@prisma/client' };

export function isPrismaClient(name: string): boolean {
  return /(?:^|\/)[.@]prisma\/client(?:\/|$)|generated\/prisma(?:\/|$)/.test(name);
}

function isAlias(specifier: string, { paths = {}, ...options }: ts.CompilerOptions): boolean {
  const { baseUrl } = options as { baseUrl?: string };
  const matches = (pattern: string): boolean => {
    const [prefix = '', suffix] = pattern.split('*');
    return suffix === undefined ? specifier === prefix : prefix !== '' && specifier.startsWith(prefix);
  };
  const [first = ''] = specifier.split('/');
  return Object.keys(paths).some(matches) || (baseUrl !== undefined && existsSync(path.join(baseUrl, first)));
}

function isPackageInstalled(name: string, folder: string): boolean {
  return (
    ancestorsOf(folder).some((each) => existsSync(path.join(each, 'node_modules', name))) ||
    findInstalled(name, [folder]) !== undefined
  );
}

/** Why the compiler has no types for a module. Undefined for an asset. */
export function gapOfModule(name: string, importer: string, options: ts.CompilerOptions): Gap | undefined {
  if (ASSET.test(name)) return undefined;
  if (isComponent(name)) return { kind: 'component', name };
  if (isBuiltin(name)) return { kind: 'builtin', name };
  const packageName = isAlias(name, options) ? undefined : PACKAGE_NAME.exec(name)?.[0];
  if (packageName !== undefined && !isPackageInstalled(packageName, path.dirname(importer)))
    return { kind: 'uninstalled', name: packageName };
  if (isPrismaClient(name)) return name.includes('generated') ? { ...PRISMA, name } : PRISMA;
  const found = ts.resolveModuleName(name, importer, options, ts.sys).resolvedModule?.resolvedFileName;
  // TypeScript that only `require` would find: an ES module has to give the extension.
  if (found !== undefined) return { kind: isJavaScript(found) ? 'untyped' : 'missing', name };
  if (GENERATED.test(name)) return { kind: 'ungenerated', name };
  return { kind: packageName === undefined ? 'missing' : 'unbuilt', name };
}
