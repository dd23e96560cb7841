import { cached } from '../../core/cached.js';
import { shown } from '../../core/paths.js';
import type ts from '../../core/typescript.cjs';
import { counted, listed } from '../../core/words.js';
import type { ConfiguredFile } from '../../lint/file-analysis.js';
import { blindConversionsIn } from './blind-conversions.js';
import { GapFinder } from './gap-finder.js';
import type { Gap } from './gaps.js';

interface Wording {
  readonly noun: string;
  readonly remedy: string;
  /** It is told even where no conversion is seen to depend on it: the project is not ready to be checked. */
  readonly isAlwaysTold?: true;
}

const MODULE = 'imported module';

const WORDING: Readonly<Record<Gap['kind'], Wording>> = {
  uninstalled: { noun: MODULE, remedy: 'Install what is missing.', isAlwaysTold: true },
  unbuilt: { noun: MODULE, remedy: 'The package is there, but its types are not: build it.', isAlwaysTold: true },
  prisma: { noun: MODULE, remedy: 'The client is not generated: run `prisma generate`.', isAlwaysTold: true },
  ungenerated: { noun: MODULE, remedy: 'Run the tool that generates this code.', isAlwaysTold: true },
  missing: { noun: MODULE, remedy: 'No such file was found: generate it, or correct the path.', isAlwaysTold: true },
  untyped: { noun: MODULE, remedy: 'This is JavaScript without declarations: add them, or set `allowJs`.' },
  builtin: { noun: MODULE, remedy: "Node's types come from `@types/node`, with `node` among the tsconfig's `types`." },
  component: { noun: MODULE, remedy: 'The command takes no types from components: declare the types in a `.ts` file.' },
  unexported: { noun: 'import', remedy: 'The module has no such export: build or generate it again.' },
  undeclared: { noun: 'name', remedy: 'Import the type, or generate the file that declares it.' },
};

/** The conversions that cannot be checked because their types do not resolve, and the causes. */
export class MissingTypes {
  private count = 0;
  private readonly files = new Set<string>();
  private readonly names = new Map<Gap['kind'], Set<string>>();
  private readonly finders = new WeakMap<ts.Program, GapFinder>();

  constructor(private readonly cwd: string) {}

  add(subject: ConfiguredFile): void {
    const { program, file } = subject;
    const finder = cached(this.finders, program, () => new GapFinder(program));
    const blind = blindConversionsIn(subject, finder);
    this.count += blind.length;
    if (blind.length > 0) this.files.add(shown(this.cwd, file.fileName));
    const others = finder.inImportsOf(file).filter(({ kind }) => WORDING[kind].isAlwaysTold);
    for (const { kind, name } of [...blind, ...others]) cached(this.names, kind, () => new Set()).add(`\`${name}\``);
  }

  get notices(): string[] {
    const causes = [...this.names].map(([kind, names]) => {
      const { noun, remedy } = WORDING[kind];
      return `No types were found for ${counted(names.size, noun)}: ${listed([...names])}. ${remedy}`;
    });
    if (this.count === 0) return causes;
    const what = `${counted(this.count, 'conversion')} whose types do not resolve`;
    return [`Not checked: ${what} (${listed([...this.files])}).`, ...causes];
  }
}
