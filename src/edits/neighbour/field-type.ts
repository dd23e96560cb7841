/** A field, as its declaration gives it. */
export interface FieldInfo {
  readonly name: string;
  /** Its type as text, such as `string | null`. Without it, only entries that suit any type are copied. */
  readonly type?: string | undefined;
  readonly isOptional?: boolean | undefined;
  /** Its name in the database, where its declaration gives it one. */
  readonly column?: string | undefined;
  /** It may hold a secret or a permission, or it leads to other rows. Whether to pass it on is for a person to decide. */
  readonly needsDecision?: boolean | undefined;
  /** No insert or update can write it. */
  readonly isReadOnly?: boolean | undefined;
  /** It has a default, so that it may be left out. */
  readonly isGenerated?: boolean | undefined;
  /** What else its declaration says: `noInsert`, `noUpdate`, `unique`, `readonly`. */
  readonly tags?: readonly string[] | undefined;
  /** The type of the place that it is copied to, where that is known. */
  readonly targetType?: string | undefined;
}

const EMPTY = /\s*\|\s*(?:null|undefined)\b|\b(?:null|undefined)\s*\|\s*/g;
const SCALAR = /^(?:string|number|boolean|bigint)$/i;
const LITERALS = /^\|?\s*(?:(?:'[^']*'|"[^"]*"|\d+)\s*\|?\s*)+$/;

/** The type without `null` and `undefined`. */
export function presentTypeOf({ type }: FieldInfo): string | undefined {
  return type?.replace(EMPTY, '').trim();
}

export function mayBeAbsent({ type = '', isOptional = false }: FieldInfo): boolean {
  return isOptional || /\bundefined\b/.test(type);
}

export function mayBeEmpty(field: FieldInfo): boolean {
  return mayBeAbsent(field) || /\bnull\b/.test(field.type ?? '');
}

/** Equal for two fields that can be empty in the same ways. */
export function emptinessOf(field: FieldInfo): string {
  return `${String(mayBeAbsent(field))} ${String(/\bnull\b/.test(field.type ?? ''))}`;
}

/** `string`, `number` and their like say nothing about what a value means. */
export function isScalar(field: FieldInfo): boolean {
  return SCALAR.test(presentTypeOf(field) ?? '');
}

/** Whether the value may be an object, which `===` does not compare and which may hold more than should be copied. */
export function mayBeObject(field: FieldInfo): boolean {
  const type = presentTypeOf(field);
  return type !== undefined && !SCALAR.test(type) && !LITERALS.test(type);
}

/** A date, or a list of scalars: an object with nothing inside to give away. */
export function isPlainData(field: FieldInfo): boolean {
  return /^(?:Date(?:Time)?|(?:readonly )?(?:string|number|boolean)\[\])$/i.test(presentTypeOf(field) ?? '');
}
