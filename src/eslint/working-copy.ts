import { existsSync } from 'node:fs';
import path from 'node:path';
import { Checkout } from '../changes/git/checkout.js';
import { newFieldsSince } from '../changes/new-fields.js';
import { cached } from '../core/cached.js';
import { repositoryRootOf } from '../core/paths.js';
import type { FieldMatches } from '../lists/find-matches.js';
import { useAnyCompiler } from '../projects/compiler/select.js';
import { MatchCache } from './match-cache.js';

/** Up to this many files and folders, a scan for changes costs less than a lint, so each lint does one. */
const ALWAYS_WATCHED = 100;
/**
 * With more files, the pause between two scans, for each file and folder. `usual` keeps scanning to a hundredth of the
 * time. `askedAgain` is for a text that is linted twice, which an editor does when something else may have changed.
 */
const PAUSE_MS = { usual: 0.5, askedAgain: 0.05 };
/** ESLint is not told when a file is closed without saving, so its text has to be forgotten at some point. */
const UNSAVED_LIFETIME_MS = 10 * 60_000;
/** `eslint --fix` lints a text that is not on disk for each file that it fixes. Only the latest are kept. */
const MAX_UNSAVED = 20;
/** How long git is left alone after it had no answer, unless its folder changes. */
const RETRY_MS = 60_000;

interface Unsaved {
  readonly text: string;
  /** What the disk had at the time. Once that changes, the file has been saved or replaced. */
  readonly saved: string | undefined;
  readonly at: number;
}

/** A repository as an ESLint process knows it: the disk, and over that the unsaved texts that it has linted. */
export class WorkingCopy {
  private checkout: Checkout;
  private lookedAt = Date.now();
  private readonly linted = new Set<string>();
  private readonly unsaved = new Map<string, Unsaved>();
  private cache: MatchCache | undefined;
  private known: readonly FieldMatches[] | undefined;

  constructor(private readonly root: string) {
    this.checkout = new Checkout(root);
  }

  /** The lists that match each field which is not in HEAD, given the text that a file has now. */
  matchesWith(file: string, text: string): readonly FieldMatches[] {
    if (this.isOutdated(file, text)) {
      this.checkout = new Checkout(this.root);
      this.known = this.cache = undefined;
    }
    this.linted.add(file);
    // A file that git ignores has no version in HEAD to be compared with.
    if (!this.checkout.has(file)) return [];
    this.remember(file, text);
    return (this.known ??= this.find(file));
  }

  private readonly textOf = (file: string): string | undefined =>
    this.unsaved.get(file)?.text ?? this.checkout.readFile(file);

  private isOutdated(file: string, text: string): boolean {
    const { checkout } = this;
    const now = Date.now();
    if (checkout.isOutdatedAt([file, ...this.unsaved.keys()])) return true;
    if (checkout.bases.length === 0) return now - checkout.readAt > RETRY_MS;
    const isAskedAgain = this.linted.has(file) && text === this.textOf(file);
    const pause = checkout.watchedCount * (isAskedAgain ? PAUSE_MS.askedAgain : PAUSE_MS.usual);
    if (checkout.watchedCount > ALWAYS_WATCHED && now - this.lookedAt < pause) return false;
    this.lookedAt = now;
    return checkout.isOutdated();
  }

  private remember(file: string, text: string): void {
    const { checkout, unsaved } = this;
    const at = Date.now();
    if (text !== this.textOf(file)) this.noteEdit(file);
    // The map is in the order in which the files were last linted.
    unsaved.delete(file);
    const saved = checkout.readFile(file);
    if (text !== saved) unsaved.set(file, { text, saved, at });
    for (const [other, entry] of unsaved) {
      const isCurrent = entry.saved === checkout.readFile(other) && at - entry.at < UNSAVED_LIFETIME_MS;
      if (isCurrent && unsaved.size <= MAX_UNSAVED) continue;
      this.noteEdit(other);
      unsaved.delete(other);
    }
  }

  private noteEdit(file: string): void {
    this.known = undefined;
    this.cache?.noteEdit(file);
  }

  private find(linted: string): readonly FieldMatches[] {
    const { checkout, unsaved } = this;
    if (unsaved.size === 0 && checkout.bases.some(({ changed }) => changed.size === 0)) return [];
    useAnyCompiler(linted);
    const fields = newFieldsSince(checkout.bases, this.textOf, [...unsaved.keys()]);
    return (this.cache ??= new MatchCache({ files: checkout.files, readFile: this.textOf })).matchesOf(fields);
  }
}

const copies = new Map<string, WorkingCopy>();

/** Undefined outside git. */
export function workingCopyAround(file: string): WorkingCopy | undefined {
  const root = repositoryRootOf(path.dirname(file));
  return existsSync(path.join(root, '.git')) ? cached(copies, root, () => new WorkingCopy(root)) : undefined;
}
