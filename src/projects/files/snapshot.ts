import { type Dirent, readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import path from 'node:path';
import { cached } from '../../core/cached.js';
import { UsageError } from '../../core/usage-error.js';
import { decode } from '../../core/decode.js';
import { ancestorsOf, canonical, isInside, isInstalled } from '../../core/paths.js';

/** The text of each file that differs from the disk, by canonical path. Null is a file that does not exist. */
export type Overlay = ReadonlyMap<string, string | null>;

export interface Entries {
  readonly files: readonly string[];
  readonly directories: readonly string[];
}

/** A workspace package that lay elsewhere, or had another name, than today's link in `node_modules` says. */
export interface FormerPackage {
  readonly name: string;
  readonly folder: string;
  /** Where it lies today, and with it the files that git does not hold, such as its build. */
  readonly movedTo: string | undefined;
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
  private readonly overlaidNames = new Set<string>();

  constructor(
    readonly overlay: Overlay = new Map(),
    /** Every text is read through this. */
    private readonly view = (text: string): string => text,
    readonly formerPackages: readonly FormerPackage[] = [],
  ) {
    for (const [file, text] of overlay) {
      this.overlaidNames.add(path.basename(file).toLowerCase());
      if (text === null) continue;
      for (const entry of ancestorsOf(file).slice(0, -1))
        cached(this.addedNames, path.dirname(entry), () => new Set()).add(path.basename(entry));
    }
  }

  readonly realpath = (file: string): string => canonical(this.placeOf(file));

  readonly readFile = (asked: string): string | undefined => {
    const file = this.placeOf(asked);
    const text = this.overlaid(file);
    const read = text === undefined ? readFromDisk(file) : (text ?? undefined);
    return read && this.view(read);
  };

  readonly fileExists = (asked: string): boolean => {
    const file = this.placeOf(asked);
    const text = this.overlaid(file);
    return text === undefined ? statOf(file)?.isFile() === true : text !== null;
  };

  readonly directoryExists = (asked: string): boolean => {
    const folder = this.placeOf(asked);
    return (
      cached(this.knownFolders, folder, () => statOf(folder)?.isDirectory() === true) ||
      (this.addedNames.size > 0 && this.addedNames.has(canonical(folder)))
    );
  };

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

  /** Where a path led when the former packages were linked. */
  private placeOf(asked: string): string {
    let file = asked;
    for (const { name, folder, movedTo } of this.formerPackages) {
      const [above, inside] = `${file.replaceAll(path.sep, '/')}/`.split(`/node_modules/${name}/`);
      if (inside !== undefined && !isInstalled(`${String(above)}/`)) file = path.resolve(folder, inside);
      const absolute = path.resolve(file);
      const isHeld = this.overlay.has(absolute) || this.addedNames.has(absolute);
      if (movedTo === undefined || isHeld || !isInside(folder, absolute) || statOf(absolute)) continue;
      const today = path.join(movedTo, path.relative(folder, absolute));
      if (!this.overlay.has(today)) file = today;
    }
    return file;
  }

  private overlaid(file: string): string | null | undefined {
    if (this.overlay.size === 0) return undefined;
    // A link in `node_modules` leads to a folder, so a file behind it keeps its name.
    if (isInstalled(file) && !this.overlaidNames.has(path.basename(file).toLowerCase())) return undefined;
    return this.overlay.get(canonical(file));
  }
}
