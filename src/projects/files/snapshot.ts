import { type Dirent, readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import path from 'node:path';
import { cached } from '../../core/cached.js';
import { UsageError } from '../../core/usage-error.js';
import { decode } from '../../core/decode.js';
import { ancestorsOf, canonical } from '../../core/paths.js';

/** The text of each file that differs from the disk, by canonical path. Null is a file that does not exist. */
export type Overlay = ReadonlyMap<string, string | null>;

export interface Entries {
  readonly files: readonly string[];
  readonly directories: readonly string[];
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function entriesOnDisk(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function readFromDisk(file: string): string | undefined {
  try {
    return decode(readFileSync(file));
  } catch (error) {
    // Taking an unreadable file for a missing one would pass it unchecked.
    if ((error as NodeJS.ErrnoException).code !== 'EACCES') return undefined;
    throw new UsageError(`${file} cannot be read. Check its permissions.`);
  }
}

/** The files as they are on disk, in the index or in a commit. Nothing is ever checked out. */
export class Snapshot {
  // Module resolution asks about the same few folders for every import.
  private readonly knownFolders = new Map<string, boolean>();
  private readonly addedNames = new Map<string, Set<string>>();

  constructor(
    readonly overlay: Overlay = new Map(),
    /** Every text is read through this. */
    private readonly view = (text: string): string => text,
  ) {
    for (const [file, text] of overlay) {
      if (text === null) continue;
      for (const entry of ancestorsOf(file).slice(0, -1))
        cached(this.addedNames, path.dirname(entry), () => new Set()).add(path.basename(entry));
    }
  }

  readonly readFile = (file: string): string | undefined => {
    const text = this.overlaid(file);
    const read = text === undefined ? readFromDisk(file) : (text ?? undefined);
    return read && this.view(read);
  };

  readonly fileExists = (file: string): boolean => {
    const text = this.overlaid(file);
    return text === undefined ? statOf(file)?.isFile() === true : text !== null;
  };

  readonly directoryExists = (folder: string): boolean =>
    cached(this.knownFolders, folder, () => statOf(folder)?.isDirectory() === true) ||
    (this.addedNames.size > 0 && this.addedNames.has(canonical(folder)));

  readonly entriesOf = (folder: string): Entries => {
    const files = new Set<string>();
    const directories = new Set<string>();
    const home = canonical(folder);
    for (const entry of entriesOnDisk(folder)) {
      const file = path.join(home, entry.name);
      const kind = entry.isSymbolicLink() ? statOf(file) : entry;
      if (kind?.isDirectory()) directories.add(entry.name);
      else if (kind?.isFile() && this.overlay.get(file) !== null) files.add(entry.name);
    }
    for (const name of this.addedNames.get(home) ?? [])
      (this.addedNames.has(path.join(home, name)) ? directories : files).add(name);
    return { files: [...files], directories: [...directories] };
  };

  private overlaid(file: string): string | null | undefined {
    return this.overlay.size > 0 ? this.overlay.get(canonical(file)) : undefined;
  }
}
