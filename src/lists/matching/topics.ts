import { cached, remembered } from '../../core/cached.js';
import { pathInProject } from '../../core/paths.js';
import type { Declaration } from '../../syntax/group.js';
import { stemsOf } from '../../syntax/names.js';

/** How many folders, with the file's own name, may say what a file is about. */
const TELLING_SEGMENTS = 4;
/** The names that frameworks and custom give to files and folders, whatever is in them. */
const GENERIC_SEGMENT = /^(?:index|route|page|layout|types?|\+.*|\[.*\])$/;
/** The handler of a route is named after its method. */
const METHOD_PREFIX = /^(?:GET|POST|PUT|PATCH|DELETE)\./;

function segmentsOf(file: string): string[] {
  return pathInProject(file)
    .replace(/\.\w+$/, '')
    .split(/[\\/]/)
    .slice(-TELLING_SEGMENTS);
}

export function stemsIn(words: readonly string[]): Set<string> {
  return new Set(words.flatMap((word) => stemsOf(word)));
}

export const stemsOfPath = remembered((file): ReadonlySet<string> => stemsIn(segmentsOf(file)));

const topics = new WeakMap<Declaration, readonly string[]>();

/** What a declaration is about: the stems of its name, or of its path if the name says nothing, as `Props` does. */
function topicOf(declaration: Declaration): readonly string[] {
  return cached(topics, declaration, () => {
    const segments = segmentsOf(declaration.filePath).filter((segment) => !GENERIC_SEGMENT.test(segment));
    const names = [...segments, declaration.name.replace(METHOD_PREFIX, '')];
    return names.map((name) => stemsOf(name)).findLast((stems) => stems.length > 0) ?? [];
  });
}

/** The share of a declaration's topic that is among some stems. */
export function shareOfTopic(declaration: Declaration, stems: ReadonlySet<string>): number {
  const own = topicOf(declaration);
  return own.filter((stem) => stems.has(stem)).length / (own.length || 1);
}
