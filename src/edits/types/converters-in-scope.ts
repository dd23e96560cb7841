import { cached } from '../../core/cached.js';
import { wordsOf } from '../../core/name-words.js';
import ts from '../../core/typescript.cjs';
import { isStatementList, type Spot, thisHolderOf } from '../nodes.js';
import type { Fit, Nullability } from './fit.js';

/** A function that can be called with one argument. */
export interface Unary {
  readonly callee: string;
  readonly takes: Nullability;
  readonly gives: Nullability;
  /** It can be handed to `map` by name: it needs no `this`, and would not mistake the index for an argument. */
  readonly isPassable: boolean;
  readonly name: ts.Identifier;
}

function importedNames({ importClause: clause }: ts.ImportDeclaration): ts.Identifier[] {
  const named = clause?.namedBindings && ts.isNamedImports(clause.namedBindings) ? clause.namedBindings.elements : [];
  return [...(clause ? [clause] : []), ...named].flatMap((node) =>
    node.name && !ts.isTypeOnlyImportDeclaration(node) ? node.name : [],
  );
}

function namesDeclaredBy(node: ts.Node): ts.Identifier[] {
  if (ts.isImportDeclaration(node)) return importedNames(node);
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.map(({ name }) => name).filter(ts.isIdentifier);
  const isCallable = ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
  return isCallable && node.name && ts.isIdentifier(node.name) ? [node.name] : [];
}

function isStatic(member: ts.Node): boolean {
  return (ts.getCombinedModifierFlags(member as ts.Declaration) & ts.ModifierFlags.Static) !== 0;
}

const CONVERTING_WORD = /^(?:to|from|as|into|map|convert|transform|(?:de)?seriali[sz]e)$/;

/** Whether a name says no more than that it converts these types: `toUserDto` does, and `anonymousUser` does not. */
function isNamedForTypes(name: string, types: readonly ts.Type[]): boolean {
  const typeWords = types.flatMap((type) => wordsOf((type.aliasSymbol ?? type.getSymbol())?.name ?? ''));
  const words = wordsOf(name);
  return (
    words.every((word) => typeWords.includes(word) || CONVERTING_WORD.test(word)) &&
    words.some((word) => typeWords.includes(word))
  );
}

/** Finds the functions that code could call to take one type to another. */
export class ConvertersInScope {
  private readonly byHolder = new Map<ts.Node, Unary[]>();
  private readonly byInput = new Map<ts.Node, Map<ts.Type, Unary[]>>();

  constructor(private readonly fit: Fit) {}

  /** The one nearest converter from `from` to `to`. Between several, the choice is the author's. */
  find(from: ts.Type, to: ts.Type, spot: Spot): Unary | undefined {
    const { fit } = this;
    if (fit.isBare(from) || fit.isBare(to)) return undefined;
    for (let holder: ts.Node | undefined = spot.scope; holder; holder = holder.parent as ts.Node | undefined) {
      if (!isStatementList(holder) && !ts.isClassLike(holder)) continue;
      const [only, ...others] = this.taking(from, holder).filter(
        (unary) => fit.isEquivalent(unary.gives.present, to) && this.isCallable(unary, spot),
      );
      if (only) return others.length === 0 && isNamedForTypes(only.name.text, [from, to]) ? only : undefined;
    }
    return undefined;
  }

  private isCallable({ name }: Unary, { scope, position }: Spot): boolean {
    const method = name.parent;
    if (!ts.isMethodDeclaration(method)) return this.fit.isInScope(name, scope, position);
    const caller = thisHolderOf(scope);
    return isStatic(method) || (caller?.parent === method.parent && !isStatic(caller));
  }

  private taking(type: ts.Type, holder: ts.Node): Unary[] {
    const byType = cached(this.byInput, holder, () => new Map());
    return cached(byType, type, () =>
      this.declaredIn(holder).filter(({ takes }) => this.fit.isEquivalent(type, takes.present)),
    );
  }

  private declaredIn(holder: ts.Node): Unary[] {
    return cached(this.byHolder, holder, () => {
      const isClass = ts.isClassLike(holder);
      const nodes: readonly ts.Node[] = isClass ? holder.members : (holder as ts.Block).statements;
      return nodes.flatMap(namesDeclaredBy).flatMap((name) => {
        const unary = this.fit.unaryOf(this.fit.typeAt(name));
        const owner = isClass ? (isStatic(name.parent) ? holder.name?.text : 'this') : '';
        if (!unary || owner === undefined) return [];
        return {
          name,
          callee: isClass ? `${owner}.${name.text}` : name.text,
          takes: this.fit.taking(unary.takes),
          gives: this.fit.nullabilityOf(unary.gives),
          isPassable: !isClass && unary.parameterCount === 1,
        };
      });
    });
  }
}
