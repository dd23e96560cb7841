import ts from '../../../core/typescript.cjs';
import { readMember, recordReturn, unlessEmpty } from '../events.js';
import type { Handlers, Reader } from '../reader.js';
import { derivedFrom, ELEMENT, NOTHING, type Value } from '../values.js';
import { assign, bind } from './patterns.js';

function readStatements(reader: Reader, statements: readonly ts.Statement[]): void {
  // Functions are hoisted, so they are declared before anything runs.
  for (const statement of statements) {
    if (!ts.isFunctionDeclaration(statement) || !statement.body) continue;
    const value = reader.read(statement);
    if (statement.name) reader.scope.declare(statement.name.text, { value, guard: undefined });
  }
  for (const statement of statements) if (!ts.isFunctionDeclaration(statement)) reader.read(statement);
}

function readBlock(reader: Reader, node: ts.Block | ts.ModuleBlock): Value {
  reader.inBlock(() => {
    readStatements(reader, node.statements);
  });
  return NOTHING;
}

function readDeclarations(reader: Reader, list: ts.VariableDeclarationList): Value {
  const scope = list.flags & ts.NodeFlags.BlockScoped ? reader.scope : reader.scope.forVars();
  for (const declaration of list.declarations) {
    if (declaration.type) reader.current?.typeHints.push(declaration.type);
    const value = declaration.initializer && reader.read(declaration.initializer);
    if (value && !reader.current) reader.flow.constants.set(declaration, value);
    bind(reader, declaration.name, value, scope);
  }
  return NOTHING;
}

function readIf(reader: Reader, node: ts.IfStatement): Value {
  // A chain of `else if` is a list, however deeply the syntax nests it.
  let current: ts.Statement | undefined = node;
  let condition: Value = NOTHING;
  for (; current && ts.isIfStatement(current); current = current.elseStatement) {
    condition = reader.read(current.expression);
    reader.readGuarded(current.thenStatement, condition, node);
  }
  reader.readGuarded(current, condition, node);
  return NOTHING;
}

function readSwitch(reader: Reader, node: ts.SwitchStatement): Value {
  const condition = reader.read(node.expression);
  reader.inBlock(() => {
    for (const clause of node.caseBlock.clauses) reader.readGuarded(clause, condition, node);
  });
  return NOTHING;
}

function readClause(reader: Reader, clause: ts.CaseOrDefaultClause): Value {
  if (ts.isCaseClause(clause)) reader.read(clause.expression);
  readStatements(reader, clause.statements);
  return NOTHING;
}

function readLoop(reader: Reader, node: ts.ForInOrOfStatement, item: Value): Value {
  reader.inBlock(() => {
    const { initializer } = node;
    if (ts.isVariableDeclarationList(initializer)) {
      for (const { name } of initializer.declarations) bind(reader, name, item, reader.scope);
    } else {
      assign(reader, initializer, item, node);
    }
    reader.read(node.statement);
  });
  return NOTHING;
}

function readForOf(reader: Reader, node: ts.ForOfStatement): Value {
  const collection = reader.read(node.expression);
  return readLoop(reader, node, readMember(reader, collection, ELEMENT));
}

function readForIn(reader: Reader, node: ts.ForInStatement): Value {
  const object = reader.read(node.expression);
  return readLoop(reader, node, derivedFrom([object]));
}

function readFor(reader: Reader, node: ts.ForStatement): Value {
  reader.inBlock(() => {
    for (const part of [node.initializer, node.condition, node.incrementor, node.statement]) reader.read(part);
  });
  return NOTHING;
}

function readCatch(reader: Reader, node: ts.CatchClause): Value {
  reader.inBlock(() => {
    const caught = node.variableDeclaration;
    if (caught)
      bind(
        reader,
        caught.name,
        { kind: 'input', node: caught, position: undefined, scope: reader.current },
        reader.scope,
      );
    reader.read(node.block);
  });
  return NOTHING;
}

const skip = (): Value => NOTHING;

export const statementHandlers: Handlers = {
  SourceFile: (reader, node: ts.SourceFile) => {
    readStatements(reader, node.statements);
    return NOTHING;
  },
  Block: readBlock,
  ModuleBlock: readBlock,
  ModuleDeclaration: (reader, node: ts.ModuleDeclaration) => reader.read(node.body),
  VariableStatement: (reader, node: ts.VariableStatement) => reader.read(node.declarationList),
  VariableDeclarationList: readDeclarations,
  ExpressionStatement: (reader, node: ts.ExpressionStatement) => reader.read(node.expression),
  ReturnStatement: (reader, node: ts.ReturnStatement) => {
    recordReturn(reader, unlessEmpty(reader.read(node.expression), node.expression, reader.guard?.node), node);
    return NOTHING;
  },
  IfStatement: readIf,
  SwitchStatement: readSwitch,
  CaseClause: readClause,
  DefaultClause: readClause,
  ForOfStatement: readForOf,
  ForInStatement: readForIn,
  ForStatement: readFor,
  CatchClause: readCatch,
  ImportDeclaration: skip,
  ImportEqualsDeclaration: skip,
  ExportDeclaration: skip,
  InterfaceDeclaration: skip,
  TypeAliasDeclaration: skip,
  EnumDeclaration: skip,
};
