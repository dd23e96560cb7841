/**
 * What names mean by custom, in libraries and in application code. The engine matches no other names than these and
 * the language's own built-ins. `test/libraries` checks the rows about a library against its real types.
 */
export const CONVENTIONS = {
  /** Words that say what a type is for, not what it is about. */
  roleWords: new Set(
    `dto entity model record row doc document response resp res request req input output payload data info view vm json
    proto pb message msg schema raw api db rest wire rpc grpc gql domain internal external public impl type object obj
    options opts config configuration settings params param props attributes attrs fields args form create update new
    patch partial legacy old serialized serialised stored persisted plain snapshot state detail summary result init like
    base as to of from with`.split(/\s+/),
  ),
  /** The types at the two ends of an operation. */
  requestType: /(?:Options|Opts|Config|Settings|Params|Args|Request)$/,
  resultType: /(?:Result|Response|Outcome)$/,
  /** What changed in a thing, as opposed to the thing itself. */
  differenceWord: /Delta|Diff/,
  differenceType: /(?:Delta|Diff)$/,
  /** What a working object is set up from. */
  settingsType: /(?:Options|Opts|Config|Settings)$/,
  /** A part of another type that holds changed values only. */
  patchType: /Patch|Partial|Update|Change|Delta|Diff|Override/,
  /** A type that is named by its namespace, as in `Order.AsObject`. */
  namespacedType: /^(?:AsObject|Type|Props|Options)$/,
  /** Platform classes whose members are no data of a subclass. */
  platformBase: /^(?:Error|EventEmitter)$/,

  factoryFunction: /^(?:create|make|build|new|of|from)(?![a-z])/,
  /** A method that converts its own object. */
  convertingMethod: /^(?:to|as|into)[A-Z]/,
  /** The group of each is the field's name. */
  readingMethod: /^(?:get|is|has)([A-Z].*)/,
  getterMethod: /^(?:get|is)([A-Z].*)/,
  writingMethod: /^(?:set|with|add)([A-Z].*)/,

  /** Run-time type tags of GraphQL and protobuf, which no conversion is expected to carry. */
  typeTagField: /^(?:__typename|\$type|\$typeName|\$unknown)$/,
  /** What says which kind of thing an object is. */
  tagField: /^(?:type|kind|case)$/,
  brandField: /^_.*brand_*$|^__.*(?:brand|nominal|opaque|flavou?r|phantom)/i,
  /** A library's own bookkeeping. */
  internalField: /^(?:__|~)/,
  /** Any id, key or time. */
  idOrTimeField:
    /(?:^|_|[a-z](?=[A-Z]))(?:[Ii]d|ID|[Uu]uid|UUID|[Gg]uid|[Kk]ey|[Aa]t|[Oo]n|[Dd]ate|[Tt]ime|[Tt]imestamp|[Tt]s)$|^_?(?:created|updated|modified)$/,
  /** An object's own id and times, in the loose spelling. */
  identityField: /^(?:id|uuid|guid|(?:created|updated)(?:at|on)?)$/,

  /** When a record was made or changed, in the loose spelling. */
  auditTimeField: /^(?:last)?(?:created?|insert(?:ed)?|saved?|updated?|modified|deleted?)(?:at|on|date|time)$/,
  creationField: /^(?:created|inserted)(?:at|on|date|time|by|byid|byuserid)$/,
  /** One of the two numbers of a point or a size. */
  coordinateField: /^(?:[xywh]|width|height|top|left|lat(?:itude)?|lng|lon(?:gitude)?)$|[a-z][XY]$/,
  /** What must not travel, whatever else suggests that it may. */
  secretField: /passw(?:or)?d|secret|token|hash|salt|credential|(?:api|private)_?key/i,

  /** Decorators of a column whose value the database or the ORM makes: TypeORM, Sequelize. */
  generatedColumnDecorator:
    /^(?:PrimaryGeneratedColumn|ObjectIdColumn|(?:Create|Update|Delete)DateColumn|VersionColumn|Generated|AutoIncrement|(?:Created|Updated|Deleted)At)$/,
  columnDecorator: /Column$/,
  /** Decorators of a method that the ORM runs before it writes a row. */
  writeHookDecorator: /^Before(?:Insert|Create|Update|Save)$/,
  relationDecorator: /^(?:(?:One|Many)To(?:One|Many)|Has(?:One|Many)|BelongsTo(?:Many)?)$/,
  /** Types around a column that the database fills when it is left out: Kysely, Drizzle. */
  defaultedColumnType: /^(?:Generated|GeneratedAlways|HasDefault|HasRuntimeDefault|HasGenerated|IsIdentity)$/,
  /** What Prisma or Kysely takes to write a row. */
  storeInputType: /.(?:Create|Update)(?:Many|ManyMutation|Without\w+|Many\w+)?Input$|^(?:Insert|Update)able$/,
  /** The methods of query builders that take the columns of a row: Kysely, Drizzle, Knex, TypeORM. */
  rowWritingCall: /^(?:insert|values|set|doUpdateSet)$/,
  /** A call that puts an object away, as text or in a store. */
  savingCall: /^(?:stringify|insert|update|upsert|values|save|put|persist|store|write)(?![a-z])/,
  /** A function whose result is a whole object in another form, as opposed to a row's columns. */
  serialisingFunction: /json|stringify|seriali[sz]e|snapshot|encode|export/i,
  rowType: /(?:Row|Table|Entity)$/,
  /** The operations of a nested write. */
  nestedWriteField:
    /^(?:connect|connectOrCreate|create|createMany|delete|deleteMany|disconnect|set|update|updateMany|upsert)$/,
  /** The key or the method that says which row a write is about. */
  rowPicker: /^(?:where|andWhere|columns?|onConflict|target|conflictPaths)$/,
  /** The key or the method that takes a query's filter, or the key of what is to be removed. */
  filterKey: /^(?:where|andWhere|orWhere|having)$|^(?:delete|remove)(?![a-z])/,
  filterType: /Where(?:Unique)?Input$|^FindOptionsWhere$|^WhereOptions$/,
  /** A type that says what to look for. */
  criteriaType: /Filter|Criteria|Query|Search|Where/,
  /** The key or the function that writes to a row that exists, and the key that makes a new one. */
  updatingName: /(?:^u|U)pdate(?!d)|^patch|^set$/,
  creatingKey: /^create$/,

  /** Where React and its like declare what every element takes. */
  elementAttributesType: /(?:HTML|SVG|DOM|Aria|Element)Attributes$/,
  /** Where React declares `key` and `ref`, which are for React and not for the component. */
  frameworkAttributesType: /^(?:Ref|Class|Intrinsic)?Attributes$/,
  styleType: /^CSS(?:Properties|StyleDeclaration|Object)$/,
  styleKey: /^(?:style|sx)$/,
  /** Types that libraries wrap around the user's own, and that say nothing in a message. */
  plumbingType:
    /^(?:\$\w*|Intrinsic\w+|(?:Ref|Class)Attributes|Without|XOR|Exact|(?:Select)?Subset|(?:All)?Selection|Simplify\w*|Prettify|Replace|RequiredKeys|(?:Partial|Plain)Message|MessageInit\w*|DeepPartial|_?QueryDeepPartialEntity|(?:Select|Insert|Update)able|(?:Mutation|Insert|Update)Object\w*|Props(?:With|Without)\w+)$/,

  /** A function that copies an object in order to leave some of it out. */
  strippingFunction: /^(?:saniti[sz]e|strip|pick|omit|without)(?![a-z])/,
  /** A function that looks something up by its parameters. */
  queryFunction: /^(?:get|find|fetch|list|load|search|query|lookup)(?![a-z])/,
  /** Calls that only report or check a value. */
  observingCall:
    /(?:^|[._#])(?:console|log|logger|debug|trace|info|warn|error|assert\w*|invariant|expect|(?:validate|check|ensure|verify)\w*)(?:$|\.)|(?:Error|Exception|Logger)(?:$|\.)|(?:^|\.)log[A-Z]/,
  testFile: /\.(?:test|spec|stories)\.[cm]?[jt]sx?$|[\\/]__(?:tests|mocks)__[\\/]/,
  testDoubleClass: /^(?:Fake|Mock|Stub)[A-Z]/,

  generatedFileComment:
    /@generated\b|\bdo not (?:edit|modify)\b|\bauto-?generated\b|\b(?:code|file) (?:\w+ ){0,3}generated\b|^\W*generated (?:by|from|with|using)\b/im,
} as const;
