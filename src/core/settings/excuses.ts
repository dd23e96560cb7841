import { coversPath, matchesGlob } from './globs.js';
import type { Settings } from './settings.js';

/** The function that some code stands in, and that function's class. */
interface FunctionNames {
  readonly functionName?: string | undefined;
  readonly className?: string | undefined;
}

/** The setting that leaves out a whole function, in words. */
export function functionExcuse(
  { functionName, className }: FunctionNames,
  { ignoreFunctions, onlyFunctions }: Settings,
): string | undefined {
  const names =
    functionName === undefined
      ? []
      : [functionName, ...(className === undefined ? [] : [`${className}.${functionName}`])];
  const matches = (glob: string): boolean => names.some((name) => matchesGlob(glob, name));
  const glob = ignoreFunctions.find(matches);
  if (glob !== undefined) return `\`${glob}\` in ignoreFunctions`;
  return onlyFunctions.length > 0 && !onlyFunctions.some(matches) ? 'not in onlyFunctions' : undefined;
}

/** The JSDoc tag or decorator that excuses a field, in words. */
export function tagExcuse(tags: readonly string[], { ignoreTags }: Settings): string | undefined {
  const tag = tags.find((name) => ignoreTags.some((ignored) => ignored.replace(/^@/, '') === name));
  return tag === undefined ? undefined : `tagged @${tag}`;
}

/** The glob of `ignoreFields` that excuses a field of `owner`, in words. A nested owner is dotted: `Order.shipping`. */
export function globExcuse(owner: string, field: string, { ignoreFields }: Settings): string | undefined {
  const typedPath = [...owner.split('.'), field];
  // A bare type name is not `Type.path`, and would otherwise cover every field of that type.
  const glob = ignoreFields.find(
    (each) =>
      coversPath(each, typedPath.slice(1)) ||
      matchesGlob(each, field) ||
      (each.includes('.') && coversPath(each, typedPath)),
  );
  return glob === undefined ? undefined : `\`${glob}\` in ignoreFields`;
}
