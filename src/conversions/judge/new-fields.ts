import path from 'node:path';
import { cached } from '../../core/cached.js';
import { isGenerated } from '../../core/generated.js';
import ts from '../../core/typescript.cjs';
import { looseName } from '../../syntax/names.js';
import type { Field } from '../shapes/field.js';

/** A field that the change under review adds to a declaration. */
export interface NewField {
  readonly name: string;
  readonly filePath: string;
  /** An offset inside the field's declaration, such as that of its name. A field of a `.prisma` file needs none. */
  readonly position?: number;
  /** For a field of a `.prisma` file: its model, after which the generated types are named. */
  readonly model?: string;
}

const newFieldsByName = new WeakMap<ts.Program, ReadonlyMap<string, NewField[]>>();

/** Has these fields reported wherever a conversion of the program loses one. Call it before any file is analysed. */
export function noteNewFields(program: ts.Program, fields: readonly NewField[]): void {
  const byName = new Map<string, NewField[]>();
  for (const field of fields) cached(byName, looseName(field.name), () => []).push(field);
  newFieldsByName.set(program, byName);
}

function declares(node: ts.Declaration, { filePath, position, model }: NewField): boolean {
  const file = node.getSourceFile();
  if (model === undefined)
    return (
      position !== undefined &&
      node.pos <= position &&
      position < node.end &&
      path.resolve(file.fileName) === path.resolve(filePath)
    );
  const owner = ts.findAncestor(node, ts.isTypeAliasDeclaration)?.name.text.replace(/^\$/, '');
  return !!owner?.startsWith(model) && (file.isDeclarationFile || isGenerated(file));
}

/**
 * The new field that a type's field is, or is derived from. `Pick`, `z.infer` and their like keep the declaration.
 * A mapped type that computes its keys has none, so there the name has to do.
 */
export function newFieldBehind(program: ts.Program, { name, symbol }: Field): NewField | undefined {
  const { declarations = [] } = symbol;
  return newFieldsByName
    .get(program)
    ?.get(looseName(name))
    ?.find((added) => declarations.length === 0 || declarations.some((node) => declares(node, added)));
}
