import { LIMITS, pastLimit, type Unknown } from '../../core/limits.js';
import ts from '../../core/typescript.cjs';
import type { FileFlow } from './file-flow.js';
import { Scope } from './scope.js';
import { derivedFrom, type FunctionValue, type Guard, type InputValue, NOTHING, type Value } from './values.js';

export type Handler<Node extends ts.Node> = (reader: Reader, node: Node) => Value;

/** Handlers by the name of their syntax kind, so that no table touches the compiler while modules load. */
export type Handlers = Partial<Record<keyof typeof ts.SyntaxKind, Handler<never>>>;

interface Position {
  scope: Scope;
  current: FunctionValue | undefined;
  self: InputValue | undefined;
  guard: Guard | undefined;
}

/** Walks a file once and sends each node to the handler for its kind. */
export class Reader implements Position {
  scope = new Scope(undefined, true);
  readonly fileScope = this.scope;
  current: FunctionValue | undefined;
  self: InputValue | undefined;
  guard: Guard | undefined;
  private depth = 0;
  private readonly postponed: (() => void)[] = [];

  constructor(
    readonly flow: FileFlow,
    private readonly handlers: readonly (Handler<ts.Node> | undefined)[],
  ) {}

  read(node: ts.Node | undefined): Value {
    if (!node) return NOTHING;
    if (this.depth >= LIMITS.syntaxDepth) {
      this.giveUp(pastLimit('syntaxDepth'));
      return derivedFrom([]);
    }
    this.depth += 1;
    const value = (this.handlers[node.kind] ?? readChildren)(this, node);
    this.depth -= 1;
    return value;
  }

  /** Runs `action` with some of the position changed, and restores it. */
  at<Result>(changes: Partial<Position>, action: () => Result): Result {
    const { scope, current, self, guard } = this;
    Object.assign(this, changes);
    const result = action();
    this.scope = scope;
    this.current = current;
    this.self = self;
    this.guard = guard;
    return result;
  }

  inBlock(action: () => void): void {
    const { scope } = this;
    this.scope = new Scope(scope, false);
    action();
    this.scope = scope;
  }

  readGuarded(node: ts.Node | undefined, condition: Value, guardNode: ts.Node): Value {
    const outer = this.guard;
    this.guard = { condition, node: guardNode, outer };
    const value = this.read(node);
    this.guard = outer;
    return value;
  }

  /** A closure is read after the code around it, when the variables that it captures have their values. */
  postpone(action: () => void): void {
    const position: Position = { scope: this.scope, current: this.current, self: this.self, guard: undefined };
    this.postponed.push(() => {
      this.at(position, action);
    });
  }

  readPostponed(): void {
    for (const action of this.postponed) action();
  }

  /** Notes that the code being read, and so the functions around it, are not seen in full. */
  giveUp(limit: Unknown): void {
    if (!this.current) this.flow.limit ??= limit;
    for (let around = this.current; around; around = around.outer) around.limit ??= limit;
  }
}

/** Constructs without a handler of their own only combine their children. */
function readChildren(reader: Reader, node: ts.Node): Value {
  if (ts.isTypeNode(node)) return NOTHING;
  const parts: Value[] = [];
  ts.forEachChild(node, (child) => {
    const part = reader.read(child);
    if (part.kind !== 'constant') parts.push(part);
  });
  return derivedFrom(parts);
}
