import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import type { FileRecord } from '../file-record.js';
import type { Declaration } from '../group.js';
import { bindingsOf } from '../languages/typescript/bindings.js';
import { basesOf } from '../languages/typescript/declarations/bases.js';
import type { Versions } from './versions.js';

/** What a type is built on, as text that differs whenever a base is added, dropped or imported from elsewhere. */
function basesTextOf(bases: readonly ts.Node[]): string {
  const importOf = (node: ts.Node): string[] => {
    const bindings = ts.isIdentifier(node) ? bindingsOf(node.text, node) : [];
    return bindings.flatMap((binding) => {
      const from = ts.findAncestor(binding, ts.isImportDeclaration)?.moduleSpecifier.getText();
      return from === undefined ? [] : `${binding.getText()}${from}`;
    });
  };
  const texts = bases.flatMap((base) => [base.getText(), ...[...descendantsOf(base)].flatMap(importOf)]);
  return texts.join().replace(/[\s'",;]/g, '');
}

export function hasOtherBases({ before, after }: Versions<Declaration>): boolean {
  return basesTextOf(basesOf(before)) !== basesTextOf(basesOf(after));
}

export function isBuiltOn(derived: Declaration, base: Declaration): boolean {
  return basesOf(derived).some((node) =>
    node
      .getText()
      .split(/[^\w$]+/)
      .includes(base.name),
  );
}

/** The name without its number, if it has one: `V9_SCHEMA` and `V10_SCHEMA` are versions of one schema. */
function unnumbered(name: string): string | undefined {
  return /v\d/i.test(name) ? name.replace(/\d+/g, '') : undefined;
}

/** The type that a new declaration extends, if the new one is its next version. */
export function earlierVersionOf(declaration: Declaration): ts.Node | undefined {
  const name = unnumbered(declaration.name);
  const isEarlier = (base: ts.Node): boolean => unnumbered(/^[\w$]*/.exec(base.getText())?.[0] ?? '') === name;
  return name === undefined ? undefined : basesOf(declaration).find(isEarlier);
}

/** The aliases of a file that only name other types, such as `type Order = z.infer<typeof latest>`. */
function aliasesIn(source: FileRecord): Map<string, ts.TypeAliasDeclaration> {
  const aliases = source.syntax()?.statements.filter(ts.isTypeAliasDeclaration) ?? [];
  const isReference = ({ type }: ts.TypeAliasDeclaration): boolean =>
    (ts.isIntersectionTypeNode(type) ? type.types : [type]).every(
      (part) => ts.isTypeReferenceNode(part) || ts.isTypeQueryNode(part),
    );
  return new Map(aliases.filter(isReference).map((alias) => [alias.name.text, alias]));
}

/** The aliases that name other types than they did. */
export function redirectedAliases({ before, after }: Versions<FileRecord>): Versions<ts.TypeAliasDeclaration>[] {
  const olds = aliasesIn(before);
  return [...aliasesIn(after)].flatMap(([name, alias]) => {
    const old = olds.get(name);
    return old && basesTextOf([old.type]) !== basesTextOf([alias.type]) ? { before: old, after: alias } : [];
  });
}
