import { tracerOf } from '../../conversions/analyse.js';
import { rootOf, type Tracked } from '../../conversions/flow/values.js';
import { isOpenEnded } from '../../conversions/map/surroundings/producers.js';
import { DEFAULT_SETTINGS } from '../../core/settings/settings.js';
import ts from '../../core/typescript.cjs';
import type { Past } from '../compare/past.js';
import { Budget, ReachesTooFar } from './budget.js';
import { type Edit, editsBetween, identityOf, sectionsByIdentity } from './edits/edits.js';
import { textOf } from './edits/outlines.js';
import type { Section } from './edits/sections.js';
import { type Versions, versionsOf } from './edits/versions.js';
import { Focus } from './focus.js';
import { Influence } from './spread/influence.js';
import { spreadLookups } from './spread/lookups.js';
import { type Side, spreadNamings, spreadWaysBack } from './spread/ways-back.js';

/** A comment that may bear on any line of its file. */
const FAR_REACHING = /\/[/*]\s*eslint|lost.?fields/i;

/** The comments that belong to no section: those at the top, at the end and before imports. */
function frameOf({ text, statements, endOfFileToken }: ts.SourceFile): string {
  const isSplit = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isModuleDeclaration(node);
  return [...statements.filter((node, index) => index === 0 || isSplit(node)), endOfFileToken]
    .map((node) => text.slice(node.pos, node.getStart()))
    .join('')
    .replace(/\s+/g, '');
}

function addEdited(focus: Focus, { before, after }: Versions, edits: readonly Edit[]): void {
  const edited = edits.flatMap((edit) => [...edit.before, ...edit.after]);
  const isWhole =
    !before || !after || frameOf(before) !== frameOf(after) || edited.some((each) => FAR_REACHING.test(textOf(each)));
  for (const file of [before ?? [], after ?? []].flat()) {
    if (isWhole) focus.addFile(file);
    else focus.touch(file);
  }
  for (const section of edited) focus.add(section);
}

/**
 * A conversion can differ only if its analysis meets edited code in one version or the other, so what is added is
 * followed in the present, and what is taken away in the base.
 */
class Narrowing {
  private readonly budget: Budget;
  private readonly now: Influence;
  /** A change that only adds declarations needs no second program. */
  private then: Influence | undefined;
  private readonly added = new Set<Section>();

  constructor(private readonly past: Past) {
    this.budget = new Budget(past.present.program.getRootFileNames().length);
    this.now = this.influenceIn(past.present.program);
  }

  focus(): Focus {
    const { past, now } = this;
    const focus = new Focus(past.base.changed);
    for (const versions of versionsOf(past, now.references)) {
      const edits = editsBetween(versions.before, versions.after);
      addEdited(focus, versions, edits);
      for (const edit of edits) this.apply(edit);
      spreadNamings(now, versions);
    }
    now.reroute();
    this.then?.reroute();
    this.alterTwins();
    spreadLookups(now, this.then);
    spreadWaysBack(this.withTwins([...now.altered, ...(this.then?.altered ?? []), ...now.calls.findCallers()]));
    for (const influence of [now, this.then ?? []].flat())
      for (const section of influence.settle(this.isOpen)) focus.add(section);
    return focus;
  }

  private influenceIn(program: ts.Program): Influence {
    return new Influence(tracerOf(program, DEFAULT_SETTINGS), this.budget, program !== this.past.present.program);
  }

  private get earlier(): Influence {
    return (this.then ??= this.influenceIn(this.past.program));
  }

  private twinsOf(section: Section, { tracer }: Influence): readonly Section[] {
    const file = this.past.fileAt(tracer.program, section.node.getSourceFile().fileName);
    return sectionsByIdentity(file).get(identityOf(section)) ?? [];
  }

  private apply({ before: [old], after, effect }: Edit): void {
    for (const section of after) this.now.apply(section, effect, !old);
    if (!old) for (const section of after) this.added.add(section);
    else for (const section of this.twinsOf(old, this.earlier)) this.earlier.apply(section, effect, after.length === 0);
  }

  /** Code whose names lead elsewhere in one version has lost, in the other, whatever they led to there. */
  private alterTwins(): void {
    for (const section of this.now.altered)
      for (const twin of this.added.has(section) ? [] : this.twinsOf(section, this.earlier))
        this.earlier.alterCode(twin);
    for (const section of this.then?.altered ?? [])
      for (const twin of this.twinsOf(section, this.now)) this.now.alterCode(twin);
  }

  private withTwins(sections: readonly Section[]): Side[] {
    return [this.now, this.then ?? []].flat().map((influence) => ({
      influence,
      sections: new Set(sections.flatMap((section) => this.twinsOf(section, influence))),
    }));
  }

  private readonly isOpen = (value: Tracked): boolean =>
    !this.past.isChanged(rootOf(value).node.getSourceFile()) &&
    isOpenEnded(this.now.tracer, value) &&
    isOpenEnded(tracerOf(this.past.program, DEFAULT_SETTINGS), value);
}

/** Undefined when a change may bear on any conversion of the project. */
export function focusOf(past: Past): Focus | undefined {
  try {
    return new Narrowing(past).focus();
  } catch (error) {
    if (error instanceof ReachesTooFar) return undefined;
    throw error;
  }
}
