import type ts from '../../../core/typescript.cjs';

/** What other code shows about a field that a conversion leaves out. */
export type Evidence =
  | {
      readonly kind: 'half' | 'roundTrip';
      /** Where the other half, or the way back, has the field. */
      readonly node: ts.Node;
      readonly action: 'carries' | 'reads' | 'writes';
    }
  | { readonly kind: 'deadEnd' };
