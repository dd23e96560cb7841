import path from 'node:path';
import { edited } from '../../src/edits/edit.js';
import { Matcher } from '../../src/lists/matching/matcher.js';
import { entryFor } from '../../src/report/list-entries.js';
import { Codebase } from '../../src/syntax/codebase.js';
import { Diff } from '../../src/syntax/diff/diff.js';
import type { Files } from '../lists/support.js';

const at = (name: string) => path.resolve('/shop', name);

/**
 * What each group of some code is offered for the field that the model gains, and the code with it. Each is given to the
 * edits as a hint or `--like` would give it, whatever the matcher thinks of it.
 */
export function additionsTo(code: string, others: Files, via?: 'behind another type') {
  const changes = Object.entries({ ...others, 'use.tsx': code }).map(([name, text]) => ({
    path: at(name),
    before: text.replace(/«[^»]*»/g, ''),
    after: text.replace(/[«»]/g, ''),
  }));
  const texts = new Map(changes.map((change) => [change.path, change.after]));
  const project = new Codebase({ files: [...texts.keys()], readFile: (file) => texts.get(file) });
  const [field] = new Diff(changes, () => project).types().flatMap(({ after: declaration, sources, added }) =>
    added.map((declared) => ({
      name: declared.name,
      change: 'added' as const,
      declaration,
      source: sources.after,
      declared,
    })),
  );
  const source = project.sourceAt(at('use.tsx'));
  if (!field || !source) throw new Error('The model gains no field.');
  const matcher = new Matcher(project, [field]);
  const subject = matcher.subjectOf(field);
  return source.groups().flatMap((group) => {
    const added = entryFor({ ...matcher.compare(group, source, subject), via: via && field.declaration }, subject);
    return added ? { text: added.text, code: edited(code, [added.edit]) } : [];
  });
}

const FIELDS = 'id: string; nickname: string; homePort: string; callSign: string; seenAt: Date; rank: number';

/** A `Skipper` that gains a field. */
export const skipper = (field: string): Files => ({ 'model.ts': `export interface Skipper { ${FIELDS}; «${field}» }` });

export const IMPORT = "import type { Skipper } from './model';";

/** An entry for each of three fields, whose name stands for `$`. */
export const each = (entry: string, joint = ', ') =>
  ['nickname', 'homePort', 'callSign'].map((name) => entry.replaceAll('$', name)).join(joint);
