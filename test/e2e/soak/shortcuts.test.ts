// The engine saves time in two ways, and neither may change what it finds.
import { expect, test, vi } from 'vitest';
import { analyseFile } from '../../../src/conversions/analyse.js';
import { isReported } from '../../../src/conversions/judge/rule-options.js';
import type { CheckScope } from '../../../src/conversions/map/conversion.js';
import { resolveSettings } from '../../../src/core/settings/settings.js';
import { DeclaredTypes } from '../../../src/conversions/shapes/declared-types.js';
import { createProgram } from '../../support/lint.js';
import type { Case } from '../../cases/case.js';
import { TABLES } from '../../cases/tables.js';

function open({ sources, options }: Case) {
  const program = createProgram(sources, options?.compilerOptions);
  const file = program.getSourceFile(program.getRootFileNames()[0] ?? '');
  if (!file) throw new Error('The case has no file.');
  // An analysis is cached by its settings, so each call gets its own.
  const settings = () => ({ ...resolveSettings(options?.settings) });
  const findings = (analysed: CheckScope, scope: CheckScope) =>
    analyseFile(program, file, settings(), analysed)
      .mismatches.filter((mismatch) => isReported(mismatch, { scope, placeholders: true }))
      .map(({ kind, path, span }) => ({ kind, path, span }));
  return findings;
}

test.each(Object.entries(TABLES))('%s', (_table, cases) => {
  for (const one of cases) {
    const findings = open(one);
    const [narrow, wide] = [findings('converters', 'converters'), findings('all', 'all')];
    expect.soft(narrow, `passing over conversions, in "${one.name}"`).toEqual(findings('all', 'converters'));

    const withoutDeclarations = vi.spyOn(DeclaredTypes.prototype, 'typeOf').mockReturnValue(undefined);
    expect.soft(wide, `reading types off declarations, in "${one.name}"`).toEqual(findings('all', 'all'));
    withoutDeclarations.mockRestore();
  }
});
