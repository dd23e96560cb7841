import { cached } from '../../core/cached.js';
import { looseName } from '../../lists/names.js';
import type { Project } from '../../lists/project.js';
import type { Sketch } from './conversions.js';
import type { TypeGiver } from './declarations.js';
import type { Differences } from './differences.js';
import { type Summary, summaryOf } from './summary.js';

/** A conversion that names this many fields of a declaration may be about it. One fewer will do if one is rare. */
const TELLING_FIELDS = 3;
/** A name is rare if no more files than this have it, or no more than this share of them. */
const RARE_FILES = 50;
const RARE_SHARE = 0.05;
/** How many declarations or calls may lie between the change and a conversion that does not name its fields. */
const MAX_STEPS = 3;

/** Finds the files whose conversions a change may reach: by their text first, and then by their syntax. */
export class Reach {
  private readonly rareLimit: number;
  private readonly sketchesByWord = new Map<Summary, Map<string, Sketch[]>>();

  constructor(private readonly project: Project) {
    this.rareLimit = Math.max(RARE_FILES, project.all().length * RARE_SHARE);
  }

  /** The files with a conversion that names the fields of a changed declaration, or the declaration itself. */
  ofDeclarations(changed: Differences['givers']): Set<string> {
    const reached = new Set<string>();
    const givers = this.withDerived(changed);
    const byFields = new Map(givers.map((giver) => [[giver.name, ...giver.fields].join(), giver]));
    for (const { name, fields } of byFields.values()) {
      const isAbout = ({ keys, names, isOpen }: Sketch): boolean => {
        const shared = [...keys].filter((key) => fields.has(key));
        return this.tell(shared) || (names.has(name) && (isOpen || shared.length > 0 || fields.size < TELLING_FIELDS));
      };
      for (const summary of this.mentioningEnough(name, fields)) {
        const { path } = summary.source;
        if (!reached.has(path) && this.sketchesWith(summary, [name, ...fields]).some(isAbout)) reached.add(path);
      }
    }
    // A directive may name any type, and a change to any type may leave one stale.
    const directed = changed.length > 0 ? this.project.mentioning('lostfieldsall') : [];
    for (const { path } of directed) reached.add(path);
    return reached;
  }

  /** The files with a conversion that calls one of the functions, or that one of them calls. */
  ofHelpers({ helpers, callees }: Differences): Set<string> {
    const reached = new Set<string>();
    const called = new Set(callees);
    const steps = new Map(helpers.map((name) => [name, 0]));
    for (const [name, step] of steps) {
      for (const summary of this.mentioningRare(name)) {
        if (summary.sketches().length > 0) reached.add(summary.source.path);
        for (const [caller, helper] of summary.helpers() ?? []) {
          if (!helper.callees.has(name) || step >= MAX_STEPS || steps.has(caller)) continue;
          steps.set(caller, step + 1);
          // The caller may complete, with this function, what it got from another.
          if (step === 0) for (const callee of helper.callees) called.add(callee);
        }
      }
    }
    const depths = new Map([...called].map((name) => [name, 0]));
    for (const [name, depth] of depths) {
      for (const summary of this.mentioningRare(name).filter(({ source }) => source.text.includes(name))) {
        const own = summary.helpers()?.get(name);
        if (own && summary.sketches().some(({ holders }) => holders.includes(name))) reached.add(summary.source.path);
        else if (own && depth === 0) for (const callee of own.callees) cached(depths, callee, () => 1);
      }
    }
    return reached;
  }

  /** A declaration with few fields of its own is known by the declarations that are made from it. */
  private withDerived(changed: Differences['givers']): TypeGiver[] {
    const steps = new Map(changed.map(([giver, home]) => [giver, { home, step: 0 }]));
    const byBase = new Map<Summary, Map<string, TypeGiver[]>>();
    for (const [{ name, key, fields }, { home, step }] of steps) {
      if (step >= MAX_STEPS || key !== name) continue;
      for (const summary of new Set([home, ...(this.tell([...fields]) ? [] : this.mentioningRare(name))])) {
        const derived = cached(byBase, summary, () => indexBy(summary.givers(), ({ bases }) => bases)).get(name);
        for (const giver of derived ?? []) cached(steps, giver, () => ({ home: summary, step: step + 1 }));
      }
    }
    return [...steps.keys()];
  }

  private tell(fields: readonly string[]): boolean {
    return fields.length + Number(fields.some((field) => this.isRare(field))) >= TELLING_FIELDS;
  }

  private isRare(word: string): boolean {
    return this.project.mentioning(word).length <= this.rareLimit;
  }

  /** A name that stands everywhere, such as `create`, says nothing about where a change leads. */
  private mentioningRare(name: string): Summary[] {
    return this.isRare(looseName(name)) ? this.project.mentioning(looseName(name)).map(summaryOf) : [];
  }

  private mentioningEnough(name: string, fields: ReadonlySet<string>): Summary[] {
    const found = new Map<Summary, string[]>();
    for (const field of fields)
      for (const source of this.project.mentioning(field)) cached(found, summaryOf(source), () => []).push(field);
    const byName =
      fields.size > 0 ? this.project.mentioning(looseName(name)).map(summaryOf) : this.mentioningRare(name);
    return [
      ...byName.filter(({ source }) => source.text.includes(name)),
      ...[...found].flatMap(([summary, shared]) => (this.tell(shared) ? summary : [])),
    ];
  }

  private sketchesWith(summary: Summary, words: readonly string[]): Sketch[] {
    const index = cached(this.sketchesByWord, summary, () =>
      indexBy(summary.sketches(), ({ keys, names }) => [...keys, ...names]),
    );
    return [...new Set(words.flatMap((word) => index.get(word) ?? []))];
  }
}

function indexBy<Item>(items: readonly Item[], keysOf: (item: Item) => Iterable<string>): Map<string, Item[]> {
  const index = new Map<string, Item[]>();
  for (const item of items) for (const key of keysOf(item)) cached(index, key, () => []).push(item);
  return index;
}
