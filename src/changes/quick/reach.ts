import { cached } from '../../core/cached.js';
import { looseName, stemsOf } from '../../lists/names.js';
import type { Project } from '../../lists/project.js';
import type { Sketch } from './conversions.js';
import type { TypeGiver } from './declarations.js';
import type { ChangedDeclaration, ChangedHelper } from './differences.js';
import { type Summary, summaryOf } from './summary.js';

/** A conversion that names this many fields of a declaration may be about it. One fewer will do if one is rare. */
const TELLING_FIELDS = 3;
/** They must also be this share of what it writes, or of what it reads from one object. */
const TELLING_SHARE = 0.5;
/** A name is rare if no more files than this have it, or no more than this share of them. */
const RARE_FILES = 30;
const RARE_SHARE = 0.05;
/** How many declarations or calls may lie between the change and a conversion that does not name its fields. */
const MAX_STEPS = 3;

/** For each file, the changed files whose declarations it seems to use. */
export type Users = Map<string, Set<string>>;

/** Finds the files whose conversions a change may reach: by their text first, and then by their syntax. */
export class Reach {
  private rareLimit: number | undefined;
  private readonly sketchesByWord = new Map<Summary, Map<string, Sketch[]>>();
  private readonly giversByBase = new Map<Summary, Map<string, TypeGiver[]>>();

  /** The project is read only for a declaration that other files can see. */
  constructor(private readonly project: () => Project) {}

  /** The files with a conversion that names the fields of a changed declaration, or the declaration itself. */
  ofDeclarations(changed: readonly ChangedDeclaration[]): Users {
    const reached: Users = new Map();
    const add = (file: string, origin: string): unknown => cached(reached, file, () => new Set()).add(origin);
    const searched = new Set<string>();
    for (const root of changed) {
      const origin = root.home.source.path;
      for (const declaration of this.withDerived(root)) {
        const { name, fields, isShared, retyped } = declaration;
        // Thousands of declarations with the same fields, as in generated code, lead to the same files.
        const search = [origin, ...fields].join();
        const byFields = isShared && !searched.has(search) ? this.mentioningEnough(declaration) : [];
        if (isShared && !retyped) searched.add(search);
        for (const summary of new Set([declaration.home, ...this.naming(declaration), ...byFields])) {
          const { path } = summary.source;
          if (reached.get(path)?.has(origin)) continue;
          const sketches = this.sketchesWith(summary, [name, ...fields]);
          if (sketches.some((sketch) => this.isAbout(sketch, declaration, summary))) add(path, origin);
        }
      }
    }
    // A directive may ask for all fields of any type.
    const origins = new Set(changed.flatMap(({ fields, home }) => (fields.size > 0 ? home.source.path : [])));
    for (const { path, text } of origins.size > 0 ? this.project().all() : [])
      if (text.includes('lost-fields-all')) for (const origin of origins) add(path, origin);
    return reached;
  }

  private isAbout({ sides, names, isOpen }: Sketch, declaration: ChangedDeclaration, summary: Summary): boolean {
    const { name, fields, retyped } = declaration;
    if (retyped && !isOpen && !sides.flat().some((key) => retyped.has(key))) return false;
    const shared = sides.map((keys) => keys.filter((key) => fields.has(key)));
    if (names.has(name) && (isOpen || fields.size < TELLING_FIELDS || shared.flat().length > 0)) return true;
    return shared.some(
      (keys, side) =>
        keys.length >= (sides[side]?.length ?? 0) * TELLING_SHARE && this.tell(keys, declaration, summary),
    );
  }

  /** The files with a conversion that calls one of the functions, or whose target one of them completes. */
  ofHelpers(changed: readonly ChangedHelper[]): Set<string> {
    const reached = new Set<string>();
    const fillers = new Set(changed.flatMap((helper) => helper.fillers ?? []));
    const steps = new Map(changed.map(({ name, fillers }) => [name, { step: 0, writes: fillers !== undefined }]));
    for (const [name, { step, writes }] of steps) {
      for (const summary of this.mentioningRare(name)) {
        const isUsed = this.sketchesWith(summary, [name]).length > 0;
        if (isUsed) reached.add(summary.source.path);
        for (const [caller, { callees }] of step < MAX_STEPS ? (summary.helpers() ?? []) : []) {
          if (!callees.has(name)) continue;
          if (!isUsed) cached(steps, caller, () => ({ step: step + 1, writes }));
          // A caller may have the function complete what it got from another.
          if (writes && step === 0) for (const callee of callees) fillers.add(callee);
        }
      }
    }
    return new Set([...reached, ...this.declaringConverters(fillers)]);
  }

  /** The files in which one of the functions, or one that it calls in turn, holds a conversion. */
  private declaringConverters(names: ReadonlySet<string>): string[] {
    const files: string[] = [];
    const isDirect = new Map([...names].map((name) => [name, true]));
    for (const [name, goesOn] of isDirect) {
      for (const summary of this.mentioningRare(name)) {
        const callees = summary.helpers()?.get(name)?.callees;
        if (callees && summary.sketches().some(({ holders }) => holders.includes(name)))
          files.push(summary.source.path);
        else if (callees && goesOn) for (const callee of callees) cached(isDirect, callee, () => false);
      }
    }
    return files;
  }

  /** The declaration and those made from it: in its file or, if its own fields say too little, anywhere. */
  private withDerived(changed: ChangedDeclaration): ChangedDeclaration[] {
    const steps = new Map([[changed, 0]]);
    const seen = new Set<TypeGiver>();
    for (const [declaration, step] of steps) {
      if (step >= MAX_STEPS) continue;
      const isWeak = declaration.fields.size < TELLING_FIELDS;
      for (const home of new Set([declaration.home, ...(isWeak ? this.naming(declaration) : [])])) {
        const index = cached(this.giversByBase, home, () => indexBy(home.givers(), ({ bases }) => bases));
        for (const giver of (index.get(declaration.name) ?? []).filter((each) => !seen.has(each))) {
          seen.add(giver);
          const fields = new Set([...declaration.fields, ...giver.fields.keys()]);
          steps.set(
            { ...declaration, name: giver.name, isShared: giver.isShared, isLocal: giver.isLocal, home, fields },
            step + 1,
          );
        }
      }
    }
    return [...steps.keys()];
  }

  /** The other files that have a declaration's name. */
  private naming({ name, isShared, isLocal, fields }: ChangedDeclaration): Summary[] {
    if (isLocal) return [];
    const isTelling = isShared && fields.size >= TELLING_FIELDS;
    return isTelling ? this.mentioning(name) : this.mentioningRare(name);
  }

  /** Whether a file that has these fields of a declaration may be about it. Many types have the same few. */
  private tell(found: readonly string[], { name, fields }: ChangedDeclaration, { source }: Summary): boolean {
    if (found.length < TELLING_FIELDS - 1) return false;
    if (found.some((field) => this.isRare(field))) return true;
    if (found.length < TELLING_FIELDS) return false;
    const stems = stemsOf(name);
    return (
      found.length > fields.size * TELLING_SHARE ||
      stems.length === 0 ||
      new RegExp(stems.join('|'), 'i').test(source.text)
    );
  }

  private isRare(word: string): boolean {
    const project = this.project();
    return (
      project.mentioning(word).length <= (this.rareLimit ??= Math.max(RARE_FILES, project.all().length * RARE_SHARE))
    );
  }

  /** A name that stands everywhere, such as `create`, says nothing about where a change leads. */
  private mentioningRare(name: string): Summary[] {
    const found = this.mentioning(name);
    return found.length <= RARE_FILES ? found : [];
  }

  private mentioning(name: string): Summary[] {
    const found = this.project().mentioning(looseName(name));
    return found.filter(({ text }) => text.includes(name)).map(summaryOf);
  }

  private mentioningEnough(declaration: ChangedDeclaration): Summary[] {
    const found = new Map<Summary, string[]>();
    for (const field of declaration.fields)
      for (const source of this.project().mentioning(field)) cached(found, summaryOf(source), () => []).push(field);
    return [...found].flatMap(([summary, shared]) => (this.tell(shared, declaration, summary) ? summary : []));
  }

  private sketchesWith(summary: Summary, words: readonly string[]): Sketch[] {
    const index = cached(this.sketchesByWord, summary, () =>
      indexBy(summary.sketches(), ({ sides, names }) => [...sides.flat(), ...names]),
    );
    return [...new Set(words.flatMap((word) => index.get(word) ?? []))];
  }
}

function indexBy<Item>(items: readonly Item[], keysOf: (item: Item) => Iterable<string>): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) for (const key of keysOf(item)) cached(index, key, () => []).push(item);
  return index;
}
