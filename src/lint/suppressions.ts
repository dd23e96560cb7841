import path from 'node:path';
import type { Linter } from 'eslint';
import { cached } from '../core/cached.js';
import { UsageError } from '../core/usage-error.js';
import { messageOf } from '../core/errors.js';
import { withExcusedFinding } from '../core/message.js';
import { ancestorsOf, isInside, shown } from '../core/paths.js';
import type { Snapshot } from '../projects/files/snapshot.js';
import type { FileConfig } from '../projects/config/file-config.js';
import type { Messages } from './messages.js';

const FILE_NAME = 'eslint-suppressions.json';

type Counts = Readonly<Record<string, Readonly<Record<string, { count?: number } | null>> | null>>;

/** How many errors of a rule are suppressed in one file. */
export type Allowance = (ruleId: string) => number;

/** ESLint's bulk suppressions, which only its own command line applies in most versions. */
export class Suppressions {
  private readonly byFolder = new Map<string, Counts | undefined>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly cwd: string,
  ) {}

  allowanceFor(file: string, { configFolder }: FileConfig): Allowance {
    // ESLint keeps the file where it runs, which is as a rule beside its config.
    const homes = configFolder === undefined ? ancestorsOf(this.cwd) : [this.cwd, configFolder];
    const folders = homes.filter((each) => isInside(each, file));
    const entry = folders
      .map((folder) => this.countsIn(folder)?.[path.relative(folder, file).replaceAll(path.sep, '/')])
      .find(Boolean);
    return (ruleId) => entry?.[ruleId]?.count ?? 0;
  }

  private countsIn(folder: string): Counts | undefined {
    return cached(this.byFolder, folder, () => {
      const file = path.join(folder, FILE_NAME);
      try {
        return JSON.parse(this.snapshot.readFile(file) ?? '{}') as Counts;
      } catch (error) {
        const remedy = 'Fix it, or write it anew with `eslint --suppress-all`.';
        throw new UsageError(`${shown(this.cwd, file)} is not valid JSON: ${messageOf(error)}. ${remedy}`);
      }
    });
  }
}

/** As in ESLint, a rule's errors in a file are all suppressed or, when there are too many, all reported. */
export function suppress({ messages, suppressedMessages }: Messages, allowance: Allowance): Messages {
  const errors = new Map<string | null, number>();
  for (const { ruleId, severity } of messages) if (severity === 2) errors.set(ruleId, (errors.get(ruleId) ?? 0) + 1);
  const isSuppressed = ({ ruleId }: Linter.LintMessage): boolean =>
    ruleId !== null && (errors.get(ruleId) ?? Infinity) <= allowance(ruleId);
  const suppressions = [{ kind: 'file', justification: '' }];
  return {
    messages: messages.filter((message) => !isSuppressed(message)),
    suppressedMessages: [
      ...suppressedMessages,
      ...messages.filter(isSuppressed).map((message) => withExcusedFinding({ ...message, suppressions })),
    ],
  };
}
