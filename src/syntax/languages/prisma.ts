import type { Declaration, DeclaredField } from '../group.js';

/** Strings and comments, which may hold any other syntax. Neither spans lines, but for a block comment. */
const TEXT = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
/** It only looks ahead at the body, so that a block which is not closed yet does not swallow the head of the next. */
const BLOCK = /\b(model|view|type|enum)[ \t]+([\p{L}\w]+)[ \t]*\{(?=([^{}]*)\})/dgu;
const FIELD = /^[ \t]*(\p{L}[\p{L}\w]*)[ \t]+([\p{L}\w]+)(?:\([^()\n]*\))?(\[\])?(\??)(.*)/dgmu;
const MEMBER = /^[ \t]*(\p{L}[\p{L}\w]*)(.*)/dgmu;
const SCALAR = /^(?:String|Boolean|Int|BigInt|Float|Decimal|DateTime|Json|Bytes|Unsupported)$/;
const COLUMN_ATTRIBUTE = /^(?:id|default|map|unique|db\..*)$/;

/** A text, and a copy of it whose strings and comments are blank. */
interface Code {
  readonly text: string;
  readonly bare: string;
}

export function isPrismaPath(filePath: string): boolean {
  return filePath.endsWith('.prisma');
}

/** The name given to the first `@map` or `@@map` between two offsets. */
function mappedName({ text, bare }: Code, attribute: RegExp, start: number, end: number): string | undefined {
  const index = bare.slice(start, end).search(attribute);
  return index < 0 ? undefined : /^@+map\([ \t]*(?:name:[ \t]*)?"([^"\n]*)"/.exec(text.slice(start + index, end))?.[1];
}

/** What fields and members have in common. `docStart` is where the line of the one before it ends. */
function entryOf(code: Code, line: RegExpExecArray, offset: number, docStart: number): DeclaredField {
  const [start = 0, end = 0] = line.indices?.[1]?.map((index) => offset + index) ?? [];
  const name = code.text.slice(start, end);
  const lineEnd = offset + line.index + line[0].length;
  const docs = code.text.slice(docStart, lineEnd).match(/\/\/\/.*/g) ?? [];
  const tags = [line[0], ...docs].flatMap((each) => each.match(/(?<=(?<![@\w])@)\w[\w.]*/g) ?? []);
  const mapped = mappedName(code, /(?<!@)@map\(/, end, lineEnd);
  const origin = mapped === name ? undefined : mapped;
  return { name, origin, span: { start, end }, role: 'names', type: '', isOptional: false, isPrivate: false, tags };
}

/**
 * A type from another file may be a model or an enum. The side of a relation without `@relation` is optional or a
 * list, and has no attribute of a column. `RoughTypes.isRelation` settles what this leaves open.
 */
function mayBeRelation(line: RegExpExecArray, tags: readonly string[], keywords: ReadonlyMap<string, string>): boolean {
  const { 2: type = '', 3: brackets, 4: mark } = line;
  const keyword = keywords.get(type);
  if (keyword) return keyword === 'model' || keyword === 'view';
  if (tags.includes('relation')) return true;
  return !SCALAR.test(type) && (!!brackets || !!mark) && !tags.some((tag) => COLUMN_ATTRIBUTE.test(tag));
}

function entriesOf(code: Code, block: RegExpExecArray, keywords: ReadonlyMap<string, string>): DeclaredField[] {
  const { 1: keyword, 3: body = '' } = block;
  const offset = block.indices?.[3]?.[0] ?? 0;
  let docStart = offset;
  return [...body.matchAll(keyword === 'enum' ? MEMBER : FIELD)].map((line) => {
    const entry = entryOf(code, line, offset, docStart);
    docStart = offset + line.index + line[0].length;
    if (keyword === 'enum') return entry;
    const { tags = [] } = entry;
    return {
      ...entry,
      type: `${line[2] ?? ''}${line[3] ?? ''}`,
      isOptional: line[4] === '?',
      isRelation: mayBeRelation(line, tags, keywords),
      // The client leaves out an ignored field, and cannot write a type that it does not support.
      isReadOnly: tags.includes('ignore') || line[2] === 'Unsupported',
      isGenerated: tags.includes('default') || tags.includes('updatedAt'),
    };
  });
}

/** The models, views, composite types and enums of a schema. */
export function prismaModelsIn(filePath: string, text: string): Declaration[] {
  const code = { text, bare: text.replace(TEXT, (found) => found.replace(/[^\r\n]/g, ' ')) };
  const blocks = [...code.bare.matchAll(BLOCK)];
  const keywords = new Map(blocks.map(({ 1: keyword = '', 2: name = '' }) => [name, keyword]));
  return blocks.map((block) => {
    const { 1: keyword, 2: name = '' } = block;
    const span = { start: block.indices?.[2]?.[0] ?? 0, end: (block.indices?.[3]?.[1] ?? 0) + 1 };
    const common = { name, filePath, span, entries: entriesOf(code, block, keywords) };
    if (keyword === 'enum') return { ...common, kind: 'members', form: 'members' };
    if (keyword === 'type') return { ...common, kind: 'type', form: 'schema' };
    return {
      ...common,
      kind: 'model',
      form: 'schema',
      table: mappedName(code, /@@map\(/, span.start, span.end) ?? name,
    };
  });
}
