import { cached } from '../../core/cached.js';
import { decoratorNamesOf } from '../../core/syntax.js';
import type ts from '../../core/typescript.cjs';
import { drizzle } from './drizzle/conventions.js';
import { knex } from './knex/conventions.js';
import { kysely } from './kysely/conventions.js';
import type { Library } from './library.js';
import { mikroOrm } from './mikro-orm/conventions.js';
import { mongoose } from './mongoose/conventions.js';
import { prisma } from './prisma/conventions.js';
import { protobuf } from './protobuf/conventions.js';
import { react } from './react/conventions.js';
import { sequelize } from './sequelize/conventions.js';
import { typeorm } from './typeorm/conventions.js';
import { zod } from './zod/conventions.js';

export const LIBRARIES: Readonly<Record<string, Library>> = {
  drizzle,
  knex,
  kysely,
  'mikro-orm': mikroOrm,
  mongoose,
  prisma,
  protobuf,
  react,
  sequelize,
  typeorm,
  zod,
};

const namesByKind = new Map<keyof Library, readonly string[]>();

/** The names of one kind, over all libraries. */
export const namesOfKind = (kind: keyof Library): readonly string[] =>
  cached(namesByKind, kind, () => [...new Set(Object.values(LIBRARIES).flatMap((library) => library[kind] ?? []))]);

/** Whether one of the libraries has this name for things of that kind. */
export function isLibraryName(kind: keyof Library, name: string | undefined): boolean {
  return name !== undefined && namesOfKind(kind).includes(name);
}

/** Whether a node lies in the package of a store library. */
export function isInStoreLibrary(node: ts.Node | undefined): boolean {
  const fileName = node?.getSourceFile().fileName ?? '';
  return namesOfKind('storePackages').some((name) => fileName.includes(`/node_modules/${name}/`));
}

/** Whether a store runs a method before it writes the row. */
export function isWriteHook(member: ts.Node): boolean {
  return decoratorNamesOf(member).some((name) => isLibraryName('writeHookDecorators', name));
}
