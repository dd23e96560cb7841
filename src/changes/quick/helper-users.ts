import { cached } from '../../core/cached.js';
import type { ChangedHelper } from './changed-files.js';
import type { Search } from './search.js';

/** How many calls may lie between a changed helper and a conversion. */
const MAX_STEPS = 3;

/** The files in which one of the functions, or one that it calls in turn, holds a conversion. */
function filesConvertingIn(functions: ReadonlySet<string>, search: Search): string[] {
  const files: string[] = [];
  const isDirect = new Map([...functions].map((name) => [name, true]));
  for (const [name, goesOn] of isDirect) {
    for (const parsed of search.withRareName(name)) {
      const callees = parsed.helpers()?.get(name)?.callees;
      if (callees && parsed.conversions().some(({ holders }) => holders.includes(name))) files.push(parsed.source.path);
      else if (callees && goesOn) for (const callee of callees) cached(isDirect, callee, () => false);
    }
  }
  return files;
}

/** The files with a conversion that calls one of the functions, or whose target one of them completes. */
export function usersOfHelpers(changed: readonly ChangedHelper[], search: Search): string[] {
  const users: string[] = [];
  const fillers = new Set(changed.flatMap((helper) => helper.fillers ?? []));
  const steps = new Map(changed.map((helper) => [helper.name, { step: 0, writes: helper.fillers !== undefined }]));
  for (const [name, { step, writes }] of steps) {
    for (const parsed of search.withRareName(name)) {
      const isUsed = parsed.conversionsWith([name]).length > 0;
      if (isUsed) users.push(parsed.source.path);
      for (const [caller, { callees }] of step < MAX_STEPS ? (parsed.helpers() ?? []) : []) {
        if (!callees.has(name)) continue;
        if (!isUsed) cached(steps, caller, () => ({ step: step + 1, writes }));
        // A caller may have the function complete what it got from another.
        if (writes && step === 0) for (const callee of callees) fillers.add(callee);
      }
    }
  }
  return [...users, ...filesConvertingIn(fillers, search)];
}
