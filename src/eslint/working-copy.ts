import { existsSync } from 'node:fs';
import path from 'node:path';
import { Checkout } from '../changes/git/checkout.js';
import { searchChange } from '../changes/new-fields.js';
import { cached, once } from '../core/cached.js';
import { repositoryRootOf } from '../core/paths.js';
import type { FieldMatches } from '../lists/find-matches.js';
import { useAnyCompiler } from '../projects/compiler/select.js';
import { UnsavedTexts } from './unsaved-texts.js';

/** Up to this many files and folders, a scan for changes costs less than a lint, so each lint does one. */
const ALWAYS_WATCHED = 100;
/**
 * With more files, the pause between two scans, for each file and folder. `usual` keeps scanning to a hundredth of the
 * time. `askedAgain` is for a text that is linted twice, which an editor does when something else may have changed.
 */
const PAUSE_MS = { usual: 0.5, askedAgain: 0.05 };
/** New files that follow each other this closely are one run of ESLint, which needs no scan. */
const SAME_RUN_MS = 1000;
/** How long git is left alone after it had no answer, unless its folder changes. */
const RETRY_MS = 60_000;

const unsavedTexts = new UnsavedTexts();

/** A repository as an ESLint process knows it: the disk, and over that the unsaved texts that it has linted. */
class WorkingCopy {
  private checkout: Checkout;
  private lookedAt = Date.now();
  private lintedAt = 0;
  private readonly linted = new Set<string>();
  /** The unsaved texts of the last lint. */
  private overlay: ReadonlyMap<string, string> = new Map();
  private known: readonly FieldMatches[] | undefined;

  constructor(
    private readonly root: string,
    private readonly since: string,
  ) {
    this.checkout = new Checkout(root, since);
  }

  /** The lists that match each field which has changed since the base, given the text that a file has now. */
  matchesWith(file: string, text: string): readonly FieldMatches[] {
    if (this.isOutdated(file, text)) {
      this.checkout = new Checkout(this.root, this.since);
      this.known = undefined;
    }
    this.linted.add(file);
    this.lintedAt = Date.now();
    // A file that git ignores has no earlier version to be compared with.
    if (!this.checkout.has(file)) return [];
    unsavedTexts.note(file, text, this.checkout.readFile(file));
    this.layOver(new Map([...unsavedTexts.current()].filter(([other]) => this.checkout.has(other))));
    return (this.known ??= this.find(file));
  }

  private readonly textOf = (file: string): string | undefined =>
    this.overlay.get(file) ?? this.checkout.readFile(file);

  private isOutdated(file: string, text: string): boolean {
    const { checkout } = this;
    const now = Date.now();
    if (checkout.isOutdatedAt([file, ...this.overlay.keys()])) return true;
    if (checkout.bases.length === 0) return now - checkout.readAt > RETRY_MS;
    const isAskedAgain = this.linted.has(file) && text === this.textOf(file);
    const pause = checkout.watchedCount * (isAskedAgain ? PAUSE_MS.askedAgain : PAUSE_MS.usual);
    const isSameRun = !this.linted.has(file) && now - this.lintedAt < SAME_RUN_MS;
    if (checkout.watchedCount > ALWAYS_WATCHED && (isSameRun || now - this.lookedAt < pause)) return false;
    this.lookedAt = now;
    return checkout.isOutdated();
  }

  private layOver(overlay: ReadonlyMap<string, string>): void {
    const isSame =
      overlay.size === this.overlay.size && [...overlay].every(([file, text]) => this.overlay.get(file) === text);
    if (!isSame) this.known = undefined;
    this.overlay = overlay;
  }

  /** Each search starts afresh, since an edit anywhere may bear on a place. The files' records and words are kept. */
  private find(linted: string): readonly FieldMatches[] {
    const { checkout, overlay } = this;
    const { bases } = checkout;
    if (overlay.size === 0 && bases.some(({ changed }) => changed.size === 0)) return [];
    useAnyCompiler(linted);
    const codebase = once(() => checkout.codebase().withTexts(overlay));
    return searchChange({ bases, readFile: this.textOf, alsoChanged: [...overlay.keys()], codebase }).found;
  }
}

const copies = new Map<string, WorkingCopy>();

/** The lists that match what has changed in a file's repository, given the file's text. There are none outside git. */
export function matchesAround(file: string, text: string, since: string): readonly FieldMatches[] {
  const root = repositoryRootOf(path.dirname(file));
  if (!existsSync(path.join(root, '.git'))) return [];
  return cached(copies, `${since} ${root}`, () => new WorkingCopy(root, since)).matchesWith(file, text);
}
