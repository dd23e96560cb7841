import path from 'node:path';
import { fieldsOfMismatch, type Mismatch } from '../../conversions/judge/mismatch.js';
import { declarationsOf } from '../../conversions/shapes/declarations.js';
import { DeclaredTypes } from '../../conversions/shapes/declared-types.js';
import type { Cause } from '../../core/cause.js';
import { isInstalled } from '../../core/paths.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { locationIn } from '../../lint/location.js';
import { changedConfigOf } from './affected-projects.js';
import { essenceOf, namedNodesIn, nameOf, qualifiedNameOf } from './declarations.js';
import type { Past } from './past.js';

/** How many declarations are searched for the changed one, before only a file is named. */
const SEARCH_LIMIT = 500;

export function causeAt(node: ts.Node, message: string): Cause {
  return { message, ...locationIn(node.getSourceFile(), ((node as ts.NamedDeclaration).name ?? node).getStart()) };
}

function causeOfAdding(declaration: ts.Node): Cause {
  return causeAt(declaration, `Caused by adding \`${qualifiedNameOf(declaration)}\``);
}

/** Comments count, because a tag or a directive in one may have excused the finding. */
function codeOf(node: ts.Node): string {
  return essenceOf((ts.isVariableDeclaration(node) ? node.parent : node).getFullText());
}

function changeOf(declaration: ts.Node, past: Past): Cause | undefined {
  const file = declaration.getSourceFile();
  if (!past.isChanged(file) || nameOf(declaration) === undefined) return undefined;
  const name = qualifiedNameOf(declaration);
  const oldFile = past.syntaxOf(file);
  const olds = (oldFile && namedNodesIn(oldFile).get(name)) ?? [];
  if (olds.some((old) => codeOf(old) === codeOf(declaration))) return undefined;
  return olds.length === 0 ? causeOfAdding(declaration) : causeAt(declaration, `Caused by changing \`${name}\``);
}

/** The function or method that holds a position or, outside any, the outermost declaration. */
function holderOf(file: ts.SourceFile, position: number): ts.Node {
  const around: ts.Node[] = [];
  const holds = (child: ts.Node): ts.Node | false => child.pos <= position && position < child.end && child;
  for (let node = ts.forEachChild(file, holds); node; node = ts.forEachChild(node, holds) || undefined)
    around.push(node);
  const named = around.filter((node) => nameOf(node) !== undefined && !ts.isModuleDeclaration(node));
  return named.find((node) => !ts.isClassLike(node)) ?? named[0] ?? around[0] ?? file;
}

/** The nearest changed declaration among those that the code uses, and those that they use in turn. */
function changeBehind(start: ts.Node, past: Past): Cause | undefined {
  const declared = new DeclaredTypes(past.present.program.getTypeChecker());
  const seen = new Set([start]);
  for (const declaration of seen) {
    const cause = changeOf(declaration, past);
    if (cause) return cause;
    if (seen.size > SEARCH_LIMIT) continue;
    for (const node of descendantsOf(declaration)) {
      for (const used of ts.isIdentifier(node) ? declarationsOf(declared, node) : [])
        if (nameOf(used) !== undefined && !isInstalled(used.getSourceFile().fileName)) seen.add(used);
    }
  }
  return undefined;
}

function changedFileBehind(file: ts.SourceFile, holder: ts.Node, past: Past): Cause | undefined {
  if (past.isChanged(file)) return causeAt(holder, `Caused by changing \`${path.basename(file.fileName)}\``);
  const { project, program } = past.present;
  const changed = program.getSourceFiles().filter((each) => past.isChanged(each));
  const name = nameOf(holder);
  const callers = changed.flatMap((each) => [...namedNodesIn(each).values()].flat());
  for (const caller of callers) {
    const cause = name !== undefined && caller.getText().includes(name) && changeOf(caller, past);
    if (cause) return cause;
  }
  const [culprit] = [
    changedConfigOf(project, past.base, past.present.snapshot) ?? [],
    changed.map(({ fileName }) => fileName),
    [...past.base.changed],
  ].flat();
  if (culprit === undefined) return undefined;
  return {
    message: `Caused by changing \`${path.basename(culprit)}\``,
    filePath: path.resolve(culprit),
    line: 1,
    column: 1,
  };
}

/** The change behind a new report: to its field, else to the code at its position, else to something that code uses. */
export function findCause(
  file: ts.SourceFile,
  position: number,
  mismatch: Mismatch | undefined,
  past: Past,
): Cause | undefined {
  for (const { declaration } of mismatch ? fieldsOfMismatch(mismatch) : []) {
    const cause = declaration && changeOf(declaration, past);
    if (cause) return cause;
  }
  const holder = holderOf(file, position);
  return changeBehind(holder, past) ?? changedFileBehind(file, holder, past);
}
