import path from 'node:path';
import { fieldsOfMismatch, type Mismatch } from '../../conversions/judge/mismatch.js';
import { newFieldBehind } from '../../conversions/judge/new-fields.js';
import { declarationsOf } from '../../conversions/shapes/declarations.js';
import { DeclaredTypes } from '../../conversions/shapes/declared-types.js';
import type { Cause } from '../../core/cause.js';
import { isInstalled } from '../../core/paths.js';
import { descendantsOf } from '../../core/syntax.js';
import ts from '../../core/typescript.cjs';
import { type Definition, definitionsAt, definitionsIn } from '../../syntax/definitions.js';
import { qualifiedNameOf } from '../../syntax/languages/typescript/declarations/qualified-name.js';
import { changedConfigOf } from './affected-projects.js';
import { essenceOf } from './match-conversions.js';
import { type Past, recordBehind } from './past.js';

/** How many declarations are searched for the changed one, before only a file is named. */
const SEARCH_LIMIT = 500;

function startOf(node: ts.Node): number {
  return ((node as ts.NamedDeclaration).name ?? node).getStart();
}

export function causeAt(node: ts.Node, message: string): Cause {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(startOf(node));
  return { message, filePath: path.resolve(file.fileName), line: line + 1, column: character + 1 };
}

function causedBy(act: 'adding' | 'changing', node: ts.Node): Cause {
  return causeAt(node, `Caused by ${act} \`${qualifiedNameOf(node)}\``);
}

/** Comments count, because a tag or a directive in one may have excused the finding. */
function codeOf({ node }: Definition): string {
  return essenceOf((ts.isVariableDeclaration(node) ? node.parent : node).getFullText());
}

function changeOf(definition: Definition, past: Past): Cause | undefined {
  const olds = past.earlierVersionsOf(definition);
  if (!olds || olds.some((old) => codeOf(old) === codeOf(definition))) return undefined;
  return causedBy(olds.length === 0 ? 'adding' : 'changing', definition.node);
}

/** What has happened to the definition that a node of the program is, or lies in. */
function changeAt(node: ts.Node, past: Past): Cause | undefined {
  const file = node.getSourceFile();
  const definition = past.isChanged(file) ? definitionsAt(startOf(node), recordBehind(file)).at(-1) : undefined;
  return definition && changeOf(definition, past);
}

/** The function or method that holds a position or, outside any, the outermost definition or statement. */
function holderOf(file: ts.SourceFile, position: number): ts.Node {
  const around: ts.Node[] = [];
  const holds = (child: ts.Node): ts.Node | false => child.pos <= position && position < child.end && child;
  for (let node = ts.forEachChild(file, holds); node; node = ts.forEachChild(node, holds) || undefined)
    around.push(node);
  const named = around.filter(
    (node) => (node as ts.NamedDeclaration).name && !ts.isExpression(node) && !ts.isModuleDeclaration(node),
  );
  return named.find((node) => !ts.isClassLike(node)) ?? named[0] ?? around[0] ?? file;
}

/** The nearest changed declaration among those that the code uses, and those that they use in turn. */
function changeBehind(start: ts.Node, past: Past): Cause | undefined {
  const declared = new DeclaredTypes(past.present.program.getTypeChecker());
  const seen = new Set([start]);
  for (const declaration of seen) {
    const cause = changeAt(declaration, past);
    if (cause) return cause;
    if (seen.size > SEARCH_LIMIT) continue;
    for (const node of descendantsOf(declaration)) {
      for (const used of ts.isIdentifier(node) ? declarationsOf(declared, node) : [])
        if (!ts.isSourceFile(used) && !isInstalled(used.getSourceFile().fileName)) seen.add(used);
    }
  }
  return undefined;
}

function changedFileBehind(file: ts.SourceFile, holder: ts.Node, past: Past): Cause | undefined {
  if (past.isChanged(file)) return causeAt(holder, `Caused by changing \`${path.basename(file.fileName)}\``);
  const { project, program, snapshot } = past.present;
  const changed = program.getSourceFiles().filter((each) => past.isChanged(each));
  const name = (holder as ts.NamedDeclaration).name?.getText();
  for (const caller of changed.map(recordBehind).flatMap(definitionsIn)) {
    const cause = name !== undefined && caller.node.getText().includes(name) && changeOf(caller, past);
    if (cause) return cause;
  }
  const culprit = changedConfigOf(project, past.base, snapshot) ?? changed[0]?.fileName ?? [...past.base.changed][0];
  if (culprit === undefined) return undefined;
  const message = `Caused by changing \`${path.basename(culprit)}\``;
  return { message, filePath: path.resolve(culprit), line: 1, column: 1 };
}

/** The change behind a new report: to its field, else to the code at its position, else to something that code uses. */
export function findCause(
  file: ts.SourceFile,
  position: number,
  mismatch: Mismatch | undefined,
  past: Past,
): Cause | undefined {
  for (const field of mismatch ? fieldsOfMismatch(mismatch) : []) {
    const { declaration } = field;
    const cause = declaration && changeAt(declaration, past);
    // A field that is nested in a literal is no definition of its own.
    if (cause) return newFieldBehind(past.present.program, field) ? causedBy('adding', declaration) : cause;
  }
  const holder = holderOf(file, position);
  return changeBehind(holder, past) ?? changedFileBehind(file, holder, past);
}
