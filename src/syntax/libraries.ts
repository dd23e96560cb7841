/** What the calls, keys and types of libraries mean to the list check. */
export const LIBRARY_SYNTAX = {
  /** Calls that take the fields of a schema: zod, Valibot, Yup, Joi, TypeBox, Effect, ArkType, io-ts, superstruct. */
  schemaCall:
    /^(?:(?:object|strictObject|looseObject|objectWithRest)(?:Async)?|extend|safeExtend|shape|keys|Object|(?:Tagged)?Struct)$/,
  /** The same, but with names that other code has too: they count where the values look like schemas. */
  ambiguousSchemaCall: /^(?:type|partial|strict|interface|Record|append|and|merge|model|define)$/,
  /** Calls whose result takes the fields of a class: Effect. */
  classCall: /^(?:Class|Tagged(?:Class|Error|Request)|extend)$/,
  /** Calls that take the columns of a table: Drizzle, Mongoose, Convex. */
  tableCall:
    /^(?:(?:pg|mysql|sqlite|singlestore|gel|create|define)Table|(?:pg|mysql|sqlite|gel)(?:Materialized)?View|table|Schema)$/,
  /** The call whose fields may nest as plain objects: Mongoose. */
  documentCall: 'Schema',
  /** Calls that take a table's options, and the options that hold its columns: TypeORM, MikroORM. */
  entityCall: /^(?:EntitySchema|defineEntity)$/,
  entityColumns: /^(?:columns|properties|relations)$/,
  /** Keys and methods that hold the fields of what is around them, and are no part of its name. */
  fieldsHolder: /^(?:properties|enum|init)$/,
  /** The same among the options of a call: GraphQL.js, Pothos, Vue. */
  fieldsOption: /^(?:fields|props)$/,
  /** How the schema of one field starts, and how the definition of one column does. */
  schemaValue: /^(?:z|zod|v|[Jj]oi|[Yy]up|vine|Type|Schema)\.(?!Types\b)\w/,
  /** The same for a field that is optional unless it says otherwise: props of Vue and React, GraphQL.js, Pothos. */
  propValue:
    /^(?:String|Number|Boolean|Date|Array|Object|Function|GraphQL(?:String|Int|Float|Boolean|ID|List|NonNull)|PropTypes\..*|t\.expose\w*)$/,
  columnValue:
    /^(?:(?:DataTypes?|Sequelize(?:\.DataTypes)?)\.[A-Z]|(?:mongoose\.)?Schema\.Types\.|(?:text|(?:var)?char|uuid|(?:big|small)?serial|integer|(?:big|small|tiny)?int|boolean|timestamp|datetime|jsonb?|real|numeric|decimal|doublePrecision)$)/,
  /** Decorators of a class that is a table, and the options that name a table. */
  tableDecorator: /^(?:Entity|ViewEntity|Table|Schema)$/,
  tableOptions: ['tableName', 'collection', 'name'],
  /** The interface that gives each table's name its type: Kysely. */
  databaseType: /^(?:DB|\w*Database|Db\w*)$/,
  /** Calls that take the members of an enum, and the option that does. */
  enumCall:
    /^(?:enum|enums|ENUM|(?:pg|mysql|singlestore)Enum|picklist|oneOf|valid|Literals?|literal|enumerated|union|Union)$/,
  enumOption: 'enum',
  literalCall: /^[Ll]iteral$/,
  /** Keys of a JSON schema. */
  schemaProperties: 'properties',
  requiredKeys: 'required',
  schemaParts: 'allOf',
  /** Calls by which a schema lets a field be left out. */
  optionalCall: /^(?:optional|nullish|default|prefault|Optional|notRequired)$/,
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
  mergingCall:
    /^(?:merge|and|concat|extend|safeExtend|shape|keys|append|[Ii]ntersect(?:ion)?|IntersectionType|Composite)$/,
  /** Calls that give a choice between schemas. */
  choiceCall: /^(?:[Uu]nion|discriminatedUnion|variant|or)$/,
  /** Calls that make a schema from a table, and take changes to it: drizzle-zod and its kin. */
  tableSchemaCall: /^create(?:Insert|Select|Update)Schema$/,
  /** Calls whose result has the fields or members of an argument: Mongoose, Drizzle, zod, Valibot. */
  derivingCall: /^(?:model|enum|nativeEnum|picklist|(?:pg|mysql|sqlite)Table)$/,
  /** The types that Prisma generates for a model. The group is the model. */
  generatedType:
    /^Prisma\.(\w+?)(?:(?:Unchecked)?(?:Create|Update)\w*Input|(?:Scalar)?Where\w*Input|OrderBy\w*Input|Select(?:Scalar)?|GetPayload)$/,
  /** Methods of `prisma.order`, and their options that hold the fields of a row. */
  modelCall: /^(?:find(?:Unique|First|Many)(?:OrThrow)?|(?:create|update)(?:Many(?:AndReturn)?)?|upsert)$/,
  rowOption: /^(?:data|create|update|select)$/,
  /** Calls of a query that name its table, and those that take a row: Drizzle, TypeORM. */
  tableNamingCall: /^(?:insert|update|into|from|getRepository)$/,
  rowCall: /^(?:values|set)$/,
  /** Calls and clauses that write a row. */
  writingCall: /^(?:create|insert|update|upsert|values|set|save|persist)(?:[A-Z]\w*)?$/,
  /** Options and calls that choose columns, where `false` or `0` leaves one out: Drizzle, Prisma, MongoDB, Sequelize. */
  selectingOption: /^(?:columns|select|projection|attributes|fields|find\w*)$/,
  /** The words of a name for keys that are held back, or that only find or sort rows. */
  otherPurpose:
    /\b(?:omit(?:ted)?|exclud\w+|without|ignored?|skip(?:ped)?|hidden|redact\w*|sensitive|forbidden|where)\b|^(?:order by|group by|on conflict|index|unique)$/,
  /** Calls whose array holds what a React hook depends on. Another linter keeps that up to date. */
  hookCall: /^use(?:Effect|LayoutEffect|Memo|Callback|ImperativeHandle)$/,
  /** Methods whose callback takes an element, and those whose result holds the receiver's elements. */
  elementCallback: /^(?:map|flatMap|forEach|filter|find|findLast|some|every|sort|toSorted|then)$/,
  elementKeeping:
    /^(?:filter|find|findLast|findOne\w*|sort|toSorted|reverse|toReversed|sp?lice|toSpliced|pop|shift|at|get|values|concat|flat)$/,
  mappingCall: /^(?:map|flatMap|then)$/,
  /** Types whose keys are not those of their arguments. */
  dictionaryType: /^(?:Record|Map|WeakMap)$/,
  /** Properties of a schema or a table that stand for its fields: zod, Drizzle, Valibot. */
  fieldsProperty: /^(?:shape|entries|properties|\$infer\w*)$/,
  /** Keys and attributes whose value is the name of a field, the surest first. */
  namingKeys: [
    /^(?:accessorKey|accessor|dataIndex|dataKey|field|fieldName|column|columnName|property|prop|attribute|source)$/,
    /^(?:name|key|path|param)$/,
    /^(?:value|checked|selected|isChecked|isSelected|defaultValue|defaultChecked)$/,
    /^(?:id|htmlFor)$/,
  ],
  /** Calls that make one piece of a component's state. */
  stateCall: /^(?:use(?:State|Ref|Signal)|ref|shallowRef|signal|createSignal|writable|\$state)$/,
  /** Where such a piece of state keeps its value: Vue, React, Preact. */
  stateProperty: /^(?:value|current)$/,
  /** Calls and options that take keys with spaces between them, besides those of `spacedKeysCall`: Mongoose. */
  spacedKeysHolder: /^(?:select|populate|find|findOne|findById|split)$/,
  /** Attributes that are for React or for styling, and say nothing of the data. */
  elementAttribute: /^(?:key|ref|className|style|sx|data-.*|aria-.*)$/,

  /** Names that most records have, in the loose spelling. */
  commonField: /^(?:id|uuid|key|name|type|title|description|value|data|status|url|(?:created|updated|deleted)at)$/,
  timestampField: /^(?:created|updated|deleted)at$/,
} as const;

/**
 * What Drizzle, Kysely, TypeORM, Sequelize, Mongoose and MikroORM say of a column. Each pattern is for one mark: a
 * `@Decorator`, a `call()`, a `Type<>` around the field's own, or an `option:value`.
 */
export const COLUMN_MARKS = {
  relation:
    /^(?:@(?:(?:One|Many)To(?:One|Many)|BelongsTo(?:Many)?|Has(?:One|Many)|Tree(?:Parent|Children))|(?:one|many)To(?:One|Many)\(\)|(?:kind|reference):[1m]:[1mn]|type:(?:one|many)-to-(?:one|many))$/,
  readOnly:
    /^(?:generatedAlwaysAs(?:Identity)?\(\)|(?:GeneratedAlways|NonAttribute)<>|@(?:VirtualColumn|ViewColumn|RelationId|Formula|Virtual)|(?:type:)?VIRTUAL(?:\(\))?|(?:asExpression|formula):.*|generatedIdentity:ALWAYS|persist:false|virtualProperty:true)$/,
  /** The store makes its value. */
  generated:
    /^(?:(?:\$onUpdate(?:Fn)?|(?:big|small)?serial|autoincrement|generatedByDefaultAsIdentity|onCreate)\(\)|@(?:PrimaryGeneratedColumn|Generated|(?:Create|Update|Delete)DateColumn|VersionColumn|ObjectIdColumn|(?:Created|Updated|Deleted)At|AutoIncrement)|(?:onCreate|onUpdate|generated|generatedIdentity):(?!false$|undefined$).*|(?:auto[Ii]ncrement|auto|createDate|updateDate|version):true)$/,
  /** It has a default, which a caller may override. */
  defaulted:
    /^(?:\$?default(?:Fn|Now|Random|Raw)?\(\)|(?:Generated|CreationOptional|Opt)<>|@Default|(?:default|defaultValue|defaultRaw):(?!undefined$).*)$/,
  required:
    /^(?:(?:notNull|primaryKey)\(\)|required:(?:true|\[\])|allowNull:false|primary(?:Key)?:true|isRequired|type:GraphQLNonNull)$/,
  nullable: /^nullable(?::true|\(\))$/,
  /** Marks that become tags, under one name for all libraries. */
  tags: {
    hidden: /^(?:select:false|hidden:true|hidden\(\)|Hidden<>)$/,
    unique: /^(?:unique(?:\(\)|:true)|@Unique)$/,
    noInsert: /^insert:false$/,
    noUpdate: /^(?:update:false|immutable:true)$/,
  },
  /** Decorators whose options are those of a column, and the options that name it. */
  decorator: /Column$|^(?:Property|PrimaryKey|Enum|Prop|prop|Attribute)$/,
  nameOption: /^(?:name|field|fieldName|columnName|alias)$/,
} as const;
