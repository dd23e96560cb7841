import type { Verdict } from '../conversions/judge/judge-file.js';
import { labelOfMismatch, type Mismatch } from '../conversions/judge/mismatch.js';
import type { TargetObject } from '../conversions/map/conversion.js';
import { cached } from '../core/cached.js';
import type ts from '../core/typescript.cjs';
import { adviseOnLost } from './carry.js';
import { directiveName } from './directives/directive-name.js';
import { DirectivePlaces } from './directives/directive-places.js';
import { Planner } from './fill/planner.js';
import { adviseOnLeaks } from './leave-out.js';
import { adviseOnRenames } from './renames.js';
import type { Advised, Suggestion } from './suggestion.js';
import { ConvertersInScope } from './types/converters-in-scope.js';
import { Fit } from './types/fit.js';
import type { Tools } from './types/tools.js';
import { adviseOnCrossed } from './uncross.js';

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return [...groups];
}

/** Works out the suggestions for the findings of one file. */
export class Adviser {
  private readonly tools: Tools;
  private readonly places: DirectivePlaces;
  private readonly planners = new Map<TargetObject, Planner>();

  constructor(program: ts.Program, file: ts.SourceFile, verdicts: readonly Verdict[]) {
    const fit = new Fit(program);
    this.tools = { file, fit, converters: new ConvertersInScope(fit) };
    this.places = new DirectivePlaces(file, verdicts);
  }

  /** Advice on `reported`, which are findings of `verdict`. Marking one as deliberate always comes last. */
  adviseOn(verdict: Verdict, reported: readonly Mismatch[]): Advised[] {
    const remedies = new Map(this.remediesFor(verdict, reported));
    return reported.map((mismatch) => {
      const { suggestions = [], renamed } = remedies.get(mismatch) ?? {};
      const edit = this.places.of(mismatch.object, verdict)?.(directiveName(mismatch.path.join('.')));
      const data = { subject: labelOfMismatch(mismatch) };
      const mark: Suggestion[] = edit ? [{ messageId: 'markDeliberate', data, edit }] : [];
      return [mismatch, { suggestions: [...suggestions, ...mark], renamed }];
    });
  }

  private remediesFor(verdict: Verdict, reported: readonly Mismatch[]): Advised[] {
    const { tools } = this;
    const plannerFor = (object: TargetObject): Planner =>
      cached(this.planners, object, () => new Planner(tools, object));
    const lost = reported.filter((mismatch) => mismatch.kind === 'lost');
    const crossed = reported.filter((mismatch) => mismatch.kind === 'crossed');
    const leaked = reported.filter((mismatch) => mismatch.kind === 'leaked');
    // The two sides of a rename are reported by two rules, so both are taken from the verdict.
    const oneSided = reported.some(({ kind }) => kind === 'unused' || kind === 'unset') ? verdict.mismatches : [];
    return [
      ...adviseOnLost(tools.file, plannerFor, lost),
      ...groupBy(crossed, ({ object }) => object).flatMap(([object, own]) => adviseOnCrossed(plannerFor(object), own)),
      ...groupBy(leaked, ({ spread }) => spread).flatMap(([spread, own]) => adviseOnLeaks(tools, spread, own)),
      ...groupBy(oneSided, ({ object }) => object).flatMap(([object, own]) => adviseOnRenames(plannerFor(object), own)),
    ];
  }
}
