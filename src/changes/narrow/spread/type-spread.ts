import { cached } from '../../../core/cached.js';
import ts from '../../../core/typescript.cjs';
import type { Budget } from '../budget.js';
import { isSealed } from '../edits/outlines.js';
import { parameterPropertiesOf, roleOf } from '../edits/roles.js';
import { DEFAULT, isAlias, nodesOf, type Section, sectionAround, sectionsOf, specifierOf } from '../edits/sections.js';
import { type References, standInsFor, type Use } from './references.js';

/**
 * How a declaration's type differs: in its own `shape`, only in what is known about a `field`, which the types that
 * hold it do not see, or only in the `input` of a function, which its result does not show.
 */
type Depth = 'shape' | 'field' | 'input';

/** How the type of a name shows outside its section, and under which name if not under all of the section's. */
interface Outlet {
  readonly isInput: boolean;
  readonly name?: string;
}

/** The function that a section declares, be it as a method, as a property or as a variable. */
function isOwnSignature(signature: ts.Node, root: ts.Node): boolean {
  const { parent } = signature;
  if (ts.isVariableDeclaration(parent)) return parent.parent.parent === root;
  return signature === root || (parent === root && (ts.isPropertySignature(root) || ts.isPropertyDeclaration(root)));
}

function outletOf(use: ts.Node, { node: root }: Section): Outlet | undefined {
  let isInput = false;
  for (let node = use; node !== root; node = node.parent) {
    if (isSealed(node) || ts.isDecorator(node)) return undefined;
    if (!ts.isParameter(node) || !isOwnSignature(node.parent, root)) continue;
    if (ts.isParameterPropertyDeclaration(node, node.parent)) return { isInput: false, name: node.name.text };
    const { type, typeParameters, body } = node.parent as ts.FunctionLikeDeclaration;
    isInput = !typeParameters && (!!type || (!!body && isSealed(body)));
  }
  return { isInput };
}

/** `key` in `{ key: value }`, in `<Tag key={value} />` and in a class that may inherit it. Its type comes from outside. */
function takesItsType(name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isSourceFile(name) || (parent as ts.NamedDeclaration).name !== name) return false;
  if (ts.isPropertyAssignment(parent)) return !ts.isLiteralExpression(parent.initializer);
  if (ts.isClassElement(parent)) return !ts.isClassLike(parent.parent) || !!parent.parent.heritageClauses;
  return ts.isObjectLiteralElement(parent) || ts.isJsxAttribute(parent);
}

/** What a callback takes and gives is nothing to a conversion of the object that holds it. */
function holdsCallback({ node }: Section): boolean {
  const { type } = node as ts.HasType;
  return !!type && ts.isFunctionTypeNode(type);
}

function infersResult({ node }: Section): boolean {
  const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
  return declarations.some((each) => {
    const held = (each as ts.HasExpressionInitializer).initializer ?? each;
    return ts.isFunctionLike(held) && !held.type;
  });
}

/** Spreads a changed type to all the code that can get hold of it by a name. */
export class TypeSpread {
  private readonly steps = new Map<Section, Set<string>>();
  private readonly pending: (() => void)[] = [];

  constructor(
    private readonly references: References,
    private readonly budget: Budget,
    /** It reaches only the code that names what has changed, and not that which holds it in a field. */
    private readonly isByName = false,
  ) {}

  /** Takes every step that is still to be taken, and gives the sections that were reached. */
  settle(): Section[] {
    for (const step of this.pending) {
      this.budget.spend();
      step();
    }
    this.pending.length = 0;
    return [...this.steps.keys()];
  }

  include(section: Section): void {
    this.once(section, 'include', () => {
      if (this.isByName) return;
      // A function that does not declare its result is given one by the callers in its file.
      const siblings = [...sectionsOf(section.node.getSourceFile()).values()].filter(infersResult);
      const names = new Set(
        siblings.length > 0
          ? nodesOf(section)
              .filter(ts.isMemberName)
              .map(({ text }) => text)
          : [],
      );
      for (const sibling of siblings) if (sibling.names.some((name) => names.has(name))) this.include(sibling);
    });
  }

  /** The type of what a section declares may differ. */
  alter(section: Section, depth: Depth, onlyName?: string): void {
    this.include(section);
    this.once(section, `${depth} ${onlyName ?? ''}`, () => {
      const { node, owner, members } = section;
      if (ts.isSourceFile(node)) for (const use of this.importsFrom(node)) this.retype(use, 'shape');
      if (ts.isExportDeclaration(node)) for (const use of this.references.usesThrough(node)) this.retype(use, 'shape');
      // Its methods have it as `this`.
      for (const member of members) this.include(member);
      const properties = parameterPropertiesOf(section).map(({ name }) => name.text);
      for (const name of onlyName === undefined ? [...section.names, ...properties] : [onlyName]) {
        for (const use of this.references.usesOf(node, name)) this.follow(use, section, depth);
        for (const filler of owner && !this.isByName ? this.references.spellingsOf(name).filter(takesItsType) : [])
          this.retype(filler, 'input');
      }
      if (!owner) return;
      if (ts.isConstructorDeclaration(node)) this.includeBuilders(owner);
      else if (section.names.length === 0) this.alter(owner, depth);
      if (depth === 'shape' && !this.isByName && roleOf(section) === 'field' && !holdsCallback(section))
        this.alter(owner, 'field');
    });
  }

  /** What is known of a field may differ, wherever it is declared. */
  alterField(declaration: ts.Node): void {
    const section = sectionAround(declaration);
    const isMember =
      section?.node === declaration || ts.isParameterPropertyDeclaration(declaration, declaration.parent);
    if (section?.owner && isMember) this.alter(section.owner, 'field');
    else this.retype(declaration, 'shape');
  }

  /** What a name stands for has another type. */
  private retype(use: ts.Node, depth: Depth): void {
    const section = sectionAround(use);
    if (!section) return;
    this.include(section);
    const isInputOnly = depth === 'input' && !ts.isSourceFile(use) && !ts.isTypeQueryNode(use.parent);
    const outlet = isInputOnly ? undefined : outletOf(use, section);
    if (outlet) this.alter(section, outlet.isInput ? 'input' : depth === 'input' ? 'shape' : depth, outlet.name);
  }

  /** Nothing is known of what an opaque file declares, so whatever is imported from it may differ. */
  private importsFrom(file: ts.SourceFile): ts.Node[] {
    const { references } = this;
    const found: ts.Node[] = [];
    const barrels = new Set([file]);
    for (const module of barrels) {
      found.push(...references.usesOf(module, DEFAULT).map(({ node }) => node));
      for (const section of references.importersOf(module).flatMap((importer) => [...sectionsOf(importer).values()])) {
        const specifier = isAlias(section) ? specifierOf(section.node) : undefined;
        if (!specifier || !references.declared.checker.getSymbolAtLocation(specifier)?.declarations?.includes(module))
          continue;
        if (section.names.length === 0) barrels.add(section.node.getSourceFile());
        else found.push(section.node);
      }
    }
    return found;
  }

  /** A doubtful use is worth a question to the checker only where it would spread further. */
  private follow({ node, isSure }: Use, used: Section, depth: Depth): void {
    const section = sectionAround(node);
    const isHarmless = !this.isByName && (depth === 'input' || !section || !outletOf(node, section));
    if (!isSure && !isHarmless) {
      if (!this.references.checkedDeclarationsOf(node).flatMap(standInsFor).includes(used.node)) return;
    }
    this.retype(node, depth);
  }

  /** The code that runs a class's constructor, also through a subclass. */
  private includeBuilders(start: Section): void {
    const classes = new Set([start]);
    for (const { node, names } of classes) {
      for (const { node: use } of names.flatMap((name) => this.references.usesOf(node, name))) {
        const section = sectionAround(use);
        if (!section || (!ts.isSourceFile(use) && ts.isTypeReferenceNode(use.parent))) continue;
        if (ts.isClassLike(section.node)) classes.add(section);
        for (const each of [section, ...section.members.filter((member) => ts.isConstructorDeclaration(member.node))])
          this.include(each);
      }
    }
  }

  private once(section: Section, step: string, take: () => void): void {
    const taken = cached(this.steps, section, () => new Set());
    if (!taken.has(step)) this.pending.push(take);
    taken.add(step);
  }
}
