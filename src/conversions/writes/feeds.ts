import { cached } from '../../core/cached.js';
import { aliasesOf } from '../calls/aliases.js';
import type { Bound } from '../calls/frames.js';
import { memoised, type Tracer } from '../calls/tracer.js';
import { isBuilt } from '../discover/candidates.js';
import { derivedFrom, ELEMENT, type Tracked } from '../flow/values.js';
import { LIMITS } from '../../core/limits.js';
import { looseName } from '../../syntax/names.js';
import type { FieldWrite } from './field-writes.js';
import { fillOf } from './fill.js';
import { type Origins, originsOf } from './origins.js';

/** What one object gives to a target. */
export interface Contribution {
  /** Keys of the target that are fed from their namesakes on it, spreads aside. */
  readonly namesakes: Set<string>;
  /** Those of them that are copied unchanged. */
  readonly copied: Set<string>;
  /** Keys of the target that are fed from anything on it. */
  readonly fed: Set<string>;
  /** Its own keys that feed anything. */
  readonly read: Set<string>;
  isSpread: boolean;
}

export interface Feeds {
  readonly originsByWrite: ReadonlyMap<FieldWrite, Origins>;
  readonly contributions: ReadonlyMap<Tracked, Contribution>;
}

export function emptyContribution(): Contribution {
  return { namesakes: new Set(), copied: new Set(), fed: new Set(), read: new Set(), isSpread: false };
}

export function inputsOfWrite(write: FieldWrite): Bound[] {
  return [write, ...write.conditions.map((condition) => ({ value: derivedFrom([condition]), frame: write.frame }))];
}

function addContributions(
  contributions: Map<Tracked, Contribution>,
  key: string,
  write: FieldWrite,
  origins: Origins,
): void {
  for (const { place, role } of origins.places) {
    for (
      let member = place, steps = 0;
      member.kind === 'member' && steps < LIMITS.objectDepth;
      member = member.owner, steps += 1
    ) {
      const contribution = cached(contributions, member.owner, emptyContribution);
      contribution.fed.add(key);
      if (member.key !== ELEMENT) contribution.read.add(member.key);
      // `size: box.size.width` takes another value than the namesake's.
      if (looseName(member.key) !== looseName(key) || (role === 'exact' && member !== place)) continue;
      if (write.by === 'spread') contribution.isSpread = true;
      else contribution.namesakes.add(key);
      if (role === 'exact' && member === place) contribution.copied.add(key);
    }
  }
}

/** Where each write of a target comes from, and so which objects may be its sources. */
export const feedsOf = memoised(
  (tracer: Tracer, target: Tracked): Feeds => {
    const originsByWrite = new Map<FieldWrite, Origins>();
    const contributions = new Map<Tracked, Contribution>();
    for (const [key, writes] of fillOf(tracer, target).writes) {
      for (const write of writes) {
        const origins = originsOf(inputsOfWrite(write), false);
        originsByWrite.set(write, origins);
        addContributions(contributions, key, write, origins);
      }
    }
    // A variable that may be either of two objects makes both the target, and neither a source of the other.
    const [firstWrite] = target.writes ?? [];
    for (const place of contributions.keys())
      if (place === target || (firstWrite && place.writes?.includes(firstWrite))) contributions.delete(place);
    // What an object's own methods read from it, once it is stored, is no copy from the place where it is stored.
    for (const alias of aliasesOf(target)) {
      const keys = [...(contributions.get(alias)?.read ?? [])];
      if (!isBuilt(target) && !keys.some((key) => alias.members?.get(key)?.reads.length)) contributions.delete(alias);
    }
    return { originsByWrite, contributions };
  },
  { originsByWrite: new Map(), contributions: new Map() },
);
