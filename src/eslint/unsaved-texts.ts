import { stampOf } from '../changes/git/checkout.js';

/** ESLint is not told when a file is closed without saving, so its text has to be forgotten at some point. */
const LIFETIME_MS = 10 * 60_000;
/** `eslint --fix` lints a text that is not on disk for each file that it fixes. Only the latest are kept. */
const MAX_TEXTS = 20;

interface Unsaved {
  readonly text: string;
  /** Of the file on disk at the time. Its text would not do: after a save and a stash, that is as it was. */
  readonly stamp: number | undefined;
  readonly at: number;
}

/** The texts that ESLint has linted and the disk does not have, each until its file on disk moves on. */
export class UnsavedTexts {
  /** In the order in which the files were last linted. */
  private readonly entries = new Map<string, Unsaved>();

  note(file: string, text: string, saved: string | undefined): void {
    this.entries.delete(file);
    if (text !== saved) this.entries.set(file, { text, stamp: stampOf(file), at: Date.now() });
  }

  /** The texts that still stand, by file. */
  current(): Map<string, string> {
    const { entries } = this;
    for (const [file, { stamp, at }] of entries)
      if (entries.size > MAX_TEXTS || Date.now() - at >= LIFETIME_MS || stamp !== stampOf(file)) entries.delete(file);
    return new Map([...entries].map(([file, { text }]) => [file, text]));
  }
}
