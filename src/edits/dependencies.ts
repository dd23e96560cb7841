import { cached } from '../cached.js';
import type { Links } from '../trace/links.js';
import ts from '../typescript.cjs';
import type { Mention } from './mentions.js';
import { type Section, sectionAt } from './sections.js';

/** What a result can depend on. A mention stands for any code that has it, and another file counts as one part. */
export type Part = Section | Mention | `file ${string}` | 'anything';

/** The mention of a name that no code in the file makes. */
export function mentionOf(outsider: ts.Node): Mention {
  return `name ${ts.isIdentifier(outsider) ? outsider.text : 'this'}`;
}

/** Which parts the results for each section of one file depend on. */
export class Dependencies {
  private readonly dependents = new Map<Part, Set<Part>>();

  add(dependent: Part, part: Part): void {
    cached(this.dependents, part, () => new Set()).add(dependent);
  }

  /** What the traces in a program have noted, as far as it bears on `file`. */
  addLinks({ followed, searched, shared }: Links, file: ts.SourceFile, sections: readonly Section[]): void {
    const partOf = (node: ts.Node): Part => {
      const home = node.getSourceFile();
      return home === file ? sectionAt(sections, node.pos) : `file ${home.fileName}`;
    };
    for (const [from, to] of followed) this.add(partOf(from), partOf(to));
    for (const [from, name] of searched) this.add(partOf(from), name === undefined ? 'anything' : `name ${name}`);
    this.addShared([...shared].filter((node) => node.getSourceFile() === file).map(mentionOf), sections);
  }

  /** A value holds what all its users do with it, so each of them depends on all the others. */
  addShared(mentions: readonly Mention[], sections: readonly Section[]): void {
    const shared = new Set(mentions);
    for (const section of sections) {
      const [few, many] = shared.size < section.mentions.size ? [shared, section.mentions] : [section.mentions, shared];
      for (const mention of few) if (many.has(mention)) this.join(section, mention);
    }
  }

  join(first: Part, second: Part): void {
    this.add(first, second);
    this.add(second, first);
  }

  /** These parts, and all that depend on them in any number of steps. */
  affectedBy(changed: Iterable<Part>): Set<Part> {
    const affected = new Set(changed);
    for (const part of affected) for (const dependent of this.dependents.get(part) ?? []) affected.add(dependent);
    return affected;
  }

  /** The dependencies that an edit has not affected, between the sections of the new version. */
  carriedOver(affected: ReadonlySet<Part>, successors: ReadonlyMap<Section, Section>): Dependencies {
    const renewed = (part: Part): Part => (typeof part === 'string' ? part : (successors.get(part) ?? part));
    const next = new Dependencies();
    for (const [part, dependents] of this.dependents)
      for (const dependent of dependents) if (!affected.has(dependent)) next.add(renewed(dependent), renewed(part));
    return next;
  }
}
