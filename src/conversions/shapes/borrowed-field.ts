import type ts from '../../core/typescript.cjs';
import { Field, type Initialiser } from './field.js';

/** A field of an untyped object, known only from the typed field that it stands for in other code. */
export class BorrowedField extends Field {
  constructor(
    checker: ts.TypeChecker,
    original: Field,
    private readonly ownKey: string,
    /** The value is the same on both sides, so a copy of it can be suggested. */
    readonly isPlain: boolean,
  ) {
    super(checker, original.owner, original.symbol, original.access, original.setter);
  }

  override get key(): string {
    return this.ownKey;
  }

  override get isPrivate(): boolean {
    return false;
  }

  override get initialiser(): Initialiser {
    return 'none';
  }
}
