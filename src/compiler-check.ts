import ts from './typescript.cjs';
import { UsageError } from './usage-error.js';

/** TypeScript 7 installs under the same name, but without the API that typed linting needs. */
export function assertCompilerApi(): void {
  if ((ts as Partial<typeof ts>).SyntaxKind) return;
  throw new UsageError(
    [
      `lost-fields needs the compiler API, which the installed TypeScript ${ts.version} does not have.`,
      'Install TypeScript 6 under its name and keep 7 beside it, with these devDependencies:',
      '',
      '  "@typescript/native": "npm:typescript@^7.1.2",',
      '  "typescript": "npm:@typescript/typescript6@^6.0.2"',
    ].join('\n'),
  );
}
