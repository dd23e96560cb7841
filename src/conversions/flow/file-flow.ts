import type { Unknown } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';
import { callHandlers } from './handlers/calls.js';
import { functionHandlers } from './handlers/functions.js';
import { literalHandlers } from './handlers/literals.js';
import { operatorHandlers } from './handlers/operators.js';
import { referenceHandlers } from './handlers/references.js';
import { statementHandlers } from './handlers/statements.js';
import { type Handler, Reader } from './reader.js';
import type { CallValue, FunctionValue, ObjectValue, Tracked, Value } from './values.js';

/** Where the values of one file go, as far as its syntax tells. Each function's part is its summary. */
export interface FileFlow {
  readonly file: ts.SourceFile;
  readonly functions: Map<ts.Node, FunctionValue>;
  readonly objects: ObjectValue[];
  /** Calls by the last name in their callee. */
  readonly calls: Map<string, CallValue[]>;
  readonly constructions: CallValue[];
  /** Every value that has a write or a copy into it. */
  readonly written: Set<Tracked>;
  /** The initial values of class properties and of variables outside any function, by declaration. */
  readonly constants: Map<ts.Node, Value>;
  /** The limit that the code outside any function has gone past. */
  limit?: Unknown;
}

// A flow depends on syntax alone, so it outlives the Program when another file is edited.
const flows = new WeakMap<ts.SourceFile, FileFlow>();
let handlersByKind: (Handler<ts.Node> | undefined)[] | undefined;

function indexHandlers(): (Handler<ts.Node> | undefined)[] {
  const tables = [
    callHandlers,
    functionHandlers,
    literalHandlers,
    operatorHandlers,
    referenceHandlers,
    statementHandlers,
  ];
  const byKind = new Array<Handler<ts.Node> | undefined>(ts.SyntaxKind.Count).fill(undefined);
  for (const [name, handler] of tables.flatMap((table) => Object.entries(table))) {
    byKind[ts.SyntaxKind[name as keyof typeof ts.SyntaxKind]] = handler as Handler<ts.Node>;
  }
  return byKind;
}

export function flowOf(file: ts.SourceFile): FileFlow {
  let flow = flows.get(file);
  if (!flow) {
    flow = {
      file,
      functions: new Map(),
      objects: [],
      calls: new Map(),
      constructions: [],
      written: new Set(),
      constants: new Map(),
    };
    const reader = new Reader(flow, (handlersByKind ??= indexHandlers()));
    reader.read(file);
    reader.readPostponed();
    flows.set(file, flow);
  }
  return flow;
}
