import { wordsOf } from './name-words.js';

/**
 * What names mean by custom, whichever libraries a project uses. A library's own names are in `conversions/libraries`
 * and `syntax/libraries.ts`. The language's built-ins, and a few single names, are matched where the code handles them.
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
  /** What a service or a client is set up from. */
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
  /** In each of these three, the capture group is the field's name. */
  readingMethod: /^(?:get|is|has)([A-Z].*)/,
  getterMethod: /^(?:get|is)([A-Z].*)/,
  writingMethod: /^(?:set|with|add)([A-Z].*)/,

  /** Run-time type tags of generated code, which no conversion is expected to carry. */
  typeTagField: /^(?:__typename|\$type)$/,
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

  /** An object's own id, or that of one that it refers to. */
  keyField: /(?:^|_)ids?$|[a-z](?:Id|ID)s?$/,
  /** When a record was made or changed, in the loose spelling. */
  auditTimeField: /^(?:last)?(?:created?|insert(?:ed)?|saved?|updated?|modified|deleted?)(?:at|on|date|time)$/,
  creationField: /^(?:created|inserted)(?:at|on|date|time|by|byid|byuserid)$/,

  /** A call that serialises an object, or saves it. */
  savingCall: /^(?:stringify|insert|update|upsert|values|save|put|persist|store|write)(?![a-z])/,
  /** The key or the function that writes to a row that exists, and the one that makes a new row. */
  updatingName: /(?:^u|U)pdate(?!d)|^patch|^(?:\$?set|merge)$/,
  creatingCall: /^(?:create|insert|values)(?![a-z])/,
  /** A call that takes the key of what is to be removed. */
  removingCall: /^(?:delete|remove)(?![a-z])/,
  /** A function whose result is a whole object in another form, as opposed to a row's columns. */
  serialisingFunction: /json|stringify|seriali[sz]e|snapshot|encode|export/i,
  rowMakingFunction: /(?:^to|To)(?:Db)?(?:Row|Columns|Db)$/,
  /** A step between two versions of stored data, which must not follow a later one. */
  migratingFunction: /^(?:up|down)$/,
  rowType: /(?:Row|Table|Entity)$/,
  /** A type that says what to look for. */
  criteriaType: /Filter|Criteria|Query|Search|Where/,

  /** Where a UI framework declares what every element takes. */
  elementAttributesType: /(?:HTML|SVG|DOM|Aria|Element)Attributes$/,
  /** Helper types that many libraries have, and that say nothing in a message. */
  helperType: /^(?:\$\w*|Simplify\w*|Prettify|Replace|RequiredKeys|DeepPartial|MutationObject\w*)$/,

  /** A function that looks something up by its parameters. */
  queryFunction: /^(?:get|find|fetch|list|load|search|query|lookup)(?![a-z])/,
  /** Calls that write a log or make an error. */
  reportingCall: /(?:^|[._#])(?:console|log|logger|debug|trace|warn|error)(?:$|\.)|(?:Error|Exception)$|Logger\./,
  /** Calls that only report or check a value. */
  observingCall:
    /(?:^|[._#])(?:console|log|logger|debug|trace|info|warn|error|assert\w*|invariant|expect|(?:validate|check|ensure|verify)\w*)(?:$|\.)|(?:Error|Exception|Logger)(?:$|\.)|(?:^|\.)log[A-Z]/,
} as const;

/** `MockMailer` stands in for something. `MockExamStore` does not, if the type that it handles is a `MockExam`. */
export function isTestDouble(className: string | undefined, typeNames: readonly (string | undefined)[]): boolean {
  const mark = /^(?:Fake|Mock|Stub)(?=[A-Z])/.exec(className ?? '')?.[0].toLowerCase();
  return mark !== undefined && !typeNames.some((name = '') => wordsOf(name).includes(mark));
}
