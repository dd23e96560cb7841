import { cached } from '../../core/cached.js';
import { directivesOf } from '../../core/directives/directives.js';
import type ts from '../../core/typescript.cjs';
import { canonical } from '../../core/paths.js';
import { identityOf } from './edits/edits.js';
import { type Section, sectionAround } from './edits/sections.js';

/** The code whose findings may differ from those of a base. It has the same answers for both versions of a file. */
export class Focus {
  private readonly identities = new Map<string, Set<string>>();
  private readonly wholeFiles = new Set<string>();
  private readonly known = new WeakMap<Section, boolean>();

  constructor(private readonly changed: ReadonlySet<string>) {}

  add(section: Section): void {
    const file = section.node.getSourceFile();
    this.touch(file);
    this.identities.get(canonical(file.fileName))?.add(identityOf(section));
  }

  addFile(file: ts.SourceFile): void {
    this.touch(file);
    this.wholeFiles.add(canonical(file.fileName));
  }

  /** The file is checked, if only for its syntax. */
  touch(file: ts.SourceFile): void {
    const name = canonical(file.fileName);
    cached(this.identities, name, () => new Set());
    // Whether a directive is stale depends on every conversion that it may reach.
    if (directivesOf(file).length > 0) this.wholeFiles.add(name);
  }

  touches({ fileName }: ts.SourceFile): boolean {
    return this.identities.has(canonical(fileName));
  }

  readonly holds = (node: ts.Node): boolean => {
    const section = sectionAround(node);
    if (!section) return true;
    return cached(this.known, section, () => {
      const file = canonical(node.getSourceFile().fileName);
      // A changed file of another project is in the base because code may have moved here from it.
      const isHeld = this.identities.get(file)?.has(identityOf(section)) ?? this.changed.has(file);
      return isHeld || this.wholeFiles.has(file);
    });
  };
}
