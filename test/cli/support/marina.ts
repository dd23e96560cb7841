import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { command, relative } from './command.js';
import { repository } from './repository.js';
import { tsconfig } from './sources.js';

export const FIELDS = ['pierName', 'depthMetres', 'maxLength', 'harbourCode', 'mooringKind'];
const VIEW_FIELDS = [...FIELDS, 'captionText', 'badgeColour'];

const each = (fields: string[], write: (field: string) => string, separator = '') => fields.map(write).join(separator);
const column = (field: string) => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export function typeOf(name: string, fields: string[]) {
  return `export interface ${name} {\n${each(fields, (field) => `  ${field}: string;\n`)}}\n`;
}

/** `Berth`, with the given fields from line 7 on. */
export function berth(...added: string[]) {
  return { 'src/berth.ts': typeOf('Berth', [...FIELDS, ...added]) };
}

export function columnsOf(fields: string[]) {
  return `export const BERTH_COLUMNS = [${each(fields, (field) => `'${column(field)}'`, ', ')}];\n`;
}

export const COLUMNS = { 'src/columns.ts': columnsOf(FIELDS) };

/** A second type, and a comparison that is about that type alone. */
export const CHAIN = {
  'src/view.ts': typeOf('BerthView', VIEW_FIELDS),
  'src/card.ts': `import type { BerthView } from './view';
export const isSameView = (a: BerthView, b: BerthView) =>
  ${each(VIEW_FIELDS, (field) => `a.${field} === b.${field}`, ' &&\n  ')};\n`,
};

export const CONVERTER = {
  'src/copy.ts': `import type { Berth } from './berth';
export const copy = (berth: Berth): Partial<Berth> => ({\n${each(FIELDS, (field) => `  ${field}: berth.${field},\n`)}});\n`,
};

export const LANGUAGES = {
  'api/berths.graphql': `query Berths {\n  berths {\n${each(FIELDS, (field) => `    ${field}\n`)}  }\n}\n`,
  'db/berths.sql': `select ${each(FIELDS, column, ', ')}\nfrom berths;\n`,
};

/** JSON has no comments, so these are never more than hints. */
export function samples(count: number) {
  const text = JSON.stringify({ berth: Object.fromEntries(FIELDS.map((field) => [field, 'x'])) }, null, 2);
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`data/berth-${String(index)}.json`, text]));
}

/** A repository with `Berth` and the files, in whose working tree `Berth` has gained the fields. */
export function marina(files: Record<string, string>, ...added: string[]) {
  const created = repository({ 'tsconfig.json': tsconfig(), ...berth(), ...files });
  created.write(berth(...added));
  return created;
}

interface JsonPlace {
  filePath: string;
  state: string;
  entry: string | null;
  via: { filePath: string } | null;
}

/** The checklists as JSON, with each place as `lacks src/a.ts < src/type.ts + entry`. */
export async function checklistsIn(cwd: string, ...args: string[]) {
  const { stdout, stderr, status } = await command(cwd, '--format', 'checklist', ...args);
  if (status === 2) throw new Error(stderr);
  const describe = ({ state, filePath, via, entry }: JsonPlace) =>
    `${state} ${relative(cwd, filePath)}${via ? ` < ${relative(cwd, via.filePath)}` : ''}${entry ? ` + ${entry}` : ''}`;
  return (JSON.parse(stdout) as { places: JsonPlace[]; maybe: JsonPlace[] }[]).map(({ places, maybe, ...rest }) => ({
    ...rest,
    places: places.map(describe),
    maybe: maybe.map(describe),
  }));
}

/** What a stop hook sends an agent back with. Undefined where it may stop. */
export async function toldToAgent(cwd: string, args: string[] = [], input: object = { stop_hook_active: false }) {
  const stdin = vi.spyOn(process, 'stdin', 'get');
  stdin.mockReturnValue(Readable.from([JSON.stringify(input)]) as never);
  try {
    const { stdout } = await command(cwd, '--format', 'agent', ...args);
    return stdout === '' ? undefined : (JSON.parse(stdout) as { reason: string }).reason;
  } finally {
    stdin.mockRestore();
  }
}
