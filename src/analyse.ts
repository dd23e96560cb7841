import { cached } from './cached.js';
import { directivesOf } from './directives/directives.js';
import { isGenerated } from './discover/generated.js';
import type { Finding } from './judge/finding.js';
import { type FileVerdict, judgeFile } from './judge/judge-file.js';
import type { Settings } from './settings/settings.js';
import type { Conversion } from './trace/conversion.js';
import { mayInvolve } from './trace/involvement.js';
import type { Links } from './trace/links.js';
import { type Scope, type TargetFilter, traceFile } from './trace/trace-file.js';
import { Tracer } from './trace/tracer.js';
import type ts from './typescript.cjs';

export interface Analysis extends FileVerdict {
  readonly scope: Scope;
  readonly findings: readonly Finding[];
}

interface Workspace {
  readonly tracer: Tracer;
  readonly analyses: Map<ts.SourceFile, Analysis>;
}

// Everything that knows a type hangs from its Program, and is collected with it.
const workspaces = new WeakMap<ts.Program, Map<Settings, Workspace>>();

function workspaceOf(program: ts.Program, settings: Settings): Workspace {
  const bySettings = cached(workspaces, program, () => new Map());
  return cached(bySettings, settings, () => ({ tracer: new Tracer(program, settings), analyses: new Map() }));
}

export function isSkipped(file: ts.SourceFile, { includeGenerated }: Settings): boolean {
  return file.isDeclarationFile || (!includeGenerated && isGenerated(file));
}

/** The conversions that an analysis passed over because they could have no finding. */
export function passedOverIn(
  program: ts.Program,
  file: ts.SourceFile,
  settings: Settings,
  { scope, verdicts }: Analysis,
): Conversion[] {
  if (scope === 'all' || isSkipped(file, settings)) return [];
  const judged = new Set(verdicts.flatMap(({ conversion }) => conversion.objects.map(({ site }) => site.node)));
  return traceFile(workspaceOf(program, settings).tracer, file, 'all').filter(
    ({ objects }) => !objects.some(({ site }) => judged.has(site.node)),
  );
}

/** False when no analysis of the file could report a field of these names, or a directive. Cheaper than an analysis. */
export function mayReportOn(
  program: ts.Program,
  file: ts.SourceFile,
  settings: Settings,
  scope: Scope,
  looseNames: ReadonlySet<string>,
): boolean {
  if (isSkipped(file, settings)) return false;
  return directivesOf(file).length > 0 || mayInvolve(workspaceOf(program, settings).tracer, file, scope, looseNames);
}

/** An analysis of the targets that pass a filter, or of all. It may have a wider scope than was asked for. */
export function analysePart(
  program: ts.Program,
  file: ts.SourceFile,
  settings: Settings,
  wanted: Scope,
  filter?: TargetFilter,
): Analysis {
  const isLeftOut = isSkipped(file, settings);
  const directives = isLeftOut ? [] : directivesOf(file);
  // A directive written for a stricter config must not look stale under this one.
  const scope = directives.length > 0 ? 'all' : wanted;
  const conversions = isLeftOut ? [] : traceFile(workspaceOf(program, settings).tracer, file, scope, filter);
  const verdict = judgeFile(conversions, directives, settings);
  return { ...verdict, scope, findings: verdict.verdicts.flatMap(({ findings }) => findings) };
}

/** The one analysis of a whole file that the rules and the command share. */
export function analyseFile(program: ts.Program, file: ts.SourceFile, settings: Settings, wanted: Scope): Analysis {
  const { analyses } = workspaceOf(program, settings);
  const known = analyses.get(file);
  if (known && (known.scope === 'all' || wanted === 'converters')) return known;
  const analysis = analysePart(program, file, settings, wanted);
  analyses.set(file, analysis);
  return analysis;
}

/** What the analyses of a program have depended on so far. */
export function linksOf(program: ts.Program, settings: Settings): Links {
  return workspaceOf(program, settings).tracer.links;
}
