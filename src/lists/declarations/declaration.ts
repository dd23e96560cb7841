import type { Span } from '../../core/span.js';
import type ts from '../../core/typescript.cjs';

export interface Field {
  readonly name: string;
  /** Its name in the declaration. */
  readonly span: Span;
  /** Absent in a `.prisma` file. */
  readonly node: ts.Node | undefined;
  /** The type or the schema as it is written, on one line. Empty where it is inferred. */
  readonly type: string;
  readonly isOptional: boolean;
  readonly isPrivate: boolean;
}

/** Anything that gives an object its fields. */
export interface Declaration {
  /** `Order`, `Order.shipping` for a nested literal, `createOrder.options` for the type of a parameter. */
  readonly name: string;
  readonly kind: 'type' | 'class' | 'schema' | 'table' | 'model';
  readonly filePath: string;
  readonly start: number;
  /** Absent in a `.prisma` file. */
  readonly node: ts.Node | undefined;
  readonly fields: readonly Field[];
}

export function onOneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}
