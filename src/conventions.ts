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
  brandField: /^_.*brand_*$|^__.*(?:brand|nominal|opaque|flavou?r|phantom)/i,
  /** A library's own bookkeeping. */
  internalField: /^(?:__|~)/,
  /** Any id, key or time. */
  idOrTimeField:
    /(?:^|_|[a-z](?=[A-Z]))(?:[Ii]d|ID|[Uu]uid|UUID|[Gg]uid|[Kk]ey|[Aa]t|[Oo]n|[Dd]ate|[Tt]ime|[Tt]imestamp|[Tt]s)$|^_?(?:created|updated|modified)$/,
  /** An object's own id and times, in the loose spelling. */
  identityField: /^(?:id|uuid|guid|(?:created|updated)(?:at|on)?)$/,

  generatedFileComment:
    /@generated\b|\bdo not (?:edit|modify)\b|\bauto-?generated\b|\b(?:code|file) (?:\w+ ){0,3}generated\b|^\W*generated (?:by|from|with|using)\b/im,
} as const;
