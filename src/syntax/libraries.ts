/** What the calls, keys and types of libraries mean to the list check. */
export const LIBRARY_SYNTAX = {
  /** Calls that take the fields of a schema: zod, Valibot, Yup, Joi, TypeBox, Effect. */
  schemaCall: /^(?:object|strictObject|looseObject|extend|safeExtend|shape|keys|Object|Struct)$/,
  /** Calls that take the columns of a table: Drizzle, Mongoose. */
  tableCall: /^(?:(?:pg|mysql|sqlite|singlestore|gel|create|define)Table|table|Schema)$/,
  /** Keys of a JSON schema. */
  schemaProperties: 'properties',
  requiredKeys: 'required',
  /** Calls by which a schema lets a field be left out. */
  optionalCall: /^(?:optional|nullish|default|prefault|Optional|notRequired)$/,
  /** Calls and options by which a table demands a column. */
  requiredColumn: /\.(?:notNull|primaryKey)\(|\brequired:\s*(?:true|\[)/,
  nullableOption: /\.null(?:able|ish)\(|\bnullable: true/,
  /** What schemas, tables and Prisma models call the scalar types, and what makes such a field something else. */
  scalars: {
    string: /^(?:[Ss]tring|text|varchar|char|uuid)$/,
    number: /^(?:[Nn]umber|integer|Int|Float|real|doublePrecision|smallint|serial)$/,
    boolean: /^[Bb]oolean$/,
    Date: /^(?:Date|DateTime|timestamp)$/,
  },
  retypingOption: /\b(?:enum|mode|format|\$type|array|transform|pipe|or|brand)\b/,
  /** Decorators of class-validator and class-transformer, and those by which NestJS publishes a field. */
  validatorDecorator:
    /^(?:Is[A-Z]\w*|Validate\w*|Allow|Expose|(?:Min|Max)(?:Length|Date)?|Length|Matches|Array[A-Z]\w*|(?:Not)?(?:Equals|Contains)|ApiProperty\w*|Field)$/,
  /** Decorators of a class whose members are its working state, and no data: Angular, NestJS. */
  workingClassDecorator: /^(?:Component|Directive|Injectable|Controller)$/,
  optionalDecorator: /^(?:IsOptional|ApiPropertyOptional)$/,

  /** Types and calls that keep the given keys of an object, and those that drop them. */
  picking: /^(?:Pick|pick|PickType)$/,
  omitting: /^(?:Omit|omit|OmitType|Exclude|exclude|without)$/,
  /** Calls that take their keys in one string, as in `select('name email')`: Mongoose. */
  spacedKeysCall: /^(?:select|projection)$/,
  /** Methods of a schema that add the fields of another. */
  mergingCall: /^(?:merge|and|concat|extend|safeExtend)$/,
  /** The words of a name for keys that are held back, or that only find or sort rows. */
  otherPurpose:
    /\b(?:omit(?:ted)?|exclud\w+|without|ignored?|skip(?:ped)?|hidden|redact\w*|sensitive|forbidden|where)\b|^(?:order by|group by|on conflict|index|unique)$/,
  /** Calls whose array holds what a React hook depends on. Another linter keeps that up to date. */
  hookCall: /^use(?:Effect|LayoutEffect|Memo|Callback|ImperativeHandle)$/,
  /** Methods whose callback takes an element, and those whose result holds the receiver's elements. */
  elementCallback: /^(?:map|flatMap|forEach|filter|find|findLast|some|every|sort|toSorted|then)$/,
  elementKeeping: /^(?:filter|find|findLast|sort|toSorted|slice|at|get|values|concat)$/,
  mappingCall: /^(?:map|flatMap|then)$/,
  /** Types whose keys are not those of their arguments. */
  dictionaryType: /^(?:Record|Map|WeakMap)$/,
  /** Properties of a schema or a table that stand for its fields: zod, Drizzle, Valibot. */
  fieldsProperty: /^(?:shape|entries|properties|\$infer\w*)$/,
  /** Attributes that are for React or for styling, and say nothing of the data. */
  elementAttribute: /^(?:key|ref|className|style|sx|data-.*|aria-.*)$/,

  /** Names that most records have, in the loose spelling. */
  commonField: /^(?:id|uuid|key|name|type|title|description|value|data|status|url|(?:created|updated|deleted)at)$/,
  timestampField: /^(?:created|updated|deleted)at$/,
  /** Code that records the past, and must not follow a type. */
  migrationFile: /[\\/]migrations?[\\/]/,
} as const;
