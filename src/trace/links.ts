import { rootOf, type Tracked } from '../flow/values.js';
import ts from '../typescript.cjs';

/**
 * Where a trace has left the code that it started in. It tells which results an edit can change, so every step that
 * reads another function, or searches for something that may lie anywhere, has to leave a note here.
 */
export class Links {
  /** The code at the first node was understood with the help of the code at the second. */
  readonly followed: [from: ts.Node, to: ts.Node][] = [];
  /** Any code that mentions the name, or without a name any code at all, could have changed the result at the node. */
  readonly searched: [from: ts.Node, name: string | undefined][] = [];
  /** The nodes of names whose uses all over their file have counted. */
  readonly shared = new Set<ts.Node>();

  follow(from: ts.Node, to: ts.Node): void {
    this.followed.push([from, to]);
  }

  search(from: ts.Node, name?: string): void {
    this.searched.push([from, name]);
  }

  /** All that is done with a value has counted. For an import or a global, other functions may do some of it. */
  share(value: Tracked): void {
    const node = outsiderOf(value);
    if (node) this.shared.add(node);
  }
}

/** The name that a value is reached through, if no code in the file makes it; for `this` in an initialiser, the class. */
export function outsiderOf(value: Tracked): ts.Node | undefined {
  if (value.scope) return undefined;
  const { kind, node } = rootOf(value);
  return kind === 'input' && (ts.isIdentifier(node) || ts.isClassLike(node)) ? node : undefined;
}
