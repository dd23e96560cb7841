import { cached } from '../core/cached.js';
import { directivesOf } from '../core/directives/directives.js';
import { isGenerated } from '../core/generated.js';
import type { Settings } from '../core/settings/settings.js';
import type ts from '../core/typescript.cjs';
import { Tracer } from './calls/tracer.js';
import { type FileVerdict, judgeFile } from './judge/judge-file.js';
import type { Mismatch } from './judge/mismatch.js';
import { newFieldBehind } from './judge/new-fields.js';
import type { CheckScope } from './map/conversion.js';
import { objectsAt, type ObjectsAt } from './map/objects-at.js';
import { traceFile } from './map/trace-file.js';

export interface Analysis extends FileVerdict {
  readonly scope: CheckScope;
  readonly mismatches: readonly Mismatch[];
}

interface Workspace {
  readonly tracer: Tracer;
  readonly analyses: Map<ts.SourceFile, Analysis>;
}

// Whatever holds a type is cached by its Program, and is freed with it.
const workspaces = new WeakMap<ts.Program, Map<Settings, Workspace>>();

function workspaceOf(program: ts.Program, settings: Settings): Workspace {
  const bySettings = cached(workspaces, program, () => new Map());
  return cached(bySettings, settings, () => ({
    tracer: new Tracer(program, settings),
    analyses: new Map(),
  }));
}

export function isSkipped(file: ts.SourceFile, { includeGenerated }: Settings): boolean {
  return file.isDeclarationFile || (!includeGenerated && isGenerated(file));
}

function analyse(tracer: Tracer, file: ts.SourceFile, wanted: CheckScope): Analysis {
  const isLeftOut = isSkipped(file, tracer.settings);
  const directives = isLeftOut ? [] : directivesOf(file);
  // A directive written for a stricter config must not look stale under this one.
  const scope = directives.length > 0 ? 'all' : wanted;
  const conversions = isLeftOut ? [] : traceFile(tracer, file, scope);
  const verdict = judgeFile(conversions, directives, {
    settings: tracer.settings,
    scope,
    newFieldBehind: (field) => newFieldBehind(tracer.program, field),
  });
  return { ...verdict, scope, mismatches: verdict.verdicts.flatMap(({ mismatches }) => mismatches) };
}

/** The one analysis of a file that the rules and the command share. It may have a wider scope than was asked for. */
export function analyseFile(
  program: ts.Program,
  file: ts.SourceFile,
  settings: Settings,
  wanted: CheckScope,
): Analysis {
  const { tracer, analyses } = workspaceOf(program, settings);
  const known = analyses.get(file);
  if (known && (known.scope === 'all' || wanted === 'converters')) return known;
  const analysis = analyse(tracer, file, wanted);
  analyses.set(file, analysis);
  return analysis;
}

/** What the code of one line, counted from 1, is taken for. */
export function analyseLine(program: ts.Program, file: ts.SourceFile, settings: Settings, line: number): ObjectsAt {
  const [start = file.end, end = file.end] = file.getLineStarts().slice(line - 1, line + 1);
  return objectsAt(workspaceOf(program, settings).tracer, file, { start, end });
}
