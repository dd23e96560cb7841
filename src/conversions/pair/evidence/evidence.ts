import type ts from '../../../core/typescript.cjs';

/**
 * What other code shows about a field that a conversion leaves out.
 * - `counterpart`: the other part of an upsert or a create-or-update has it, or the same copy of another such source.
 * - `otherCopy`: some other copy of the same source, in the same function, has it.
 * - `roundTrip`: the conversion in the opposite direction has it.
 * - `unread`: nothing in the project reads it.
 */
export type Evidence =
  | {
      readonly kind: 'counterpart' | 'otherCopy' | 'roundTrip';
      /** Where the other code has the field. */
      readonly node: ts.Node;
      readonly action: 'carries' | 'reads' | 'writes';
    }
  | { readonly kind: 'unread' };
