import type ts from '../../core/typescript.cjs';
import type { Codebase } from '../../syntax/codebase.js';

/** What is known of a list beyond its own code. */
export interface ListContext {
  /** The object that the list copies from is known to have the field. */
  readonly sourceHasField?: boolean;
  /** Where the list's other users are looked for. */
  readonly project?: Codebase;
  /** Whether a literal or an element, to which the list's names are passed on, can take the field. */
  readonly hasRoomIn?: (list: ts.Node) => boolean;
}
