import path from 'node:path';
import { parseArgs } from 'node:util';
import { InputError } from './processes.js';

export const USAGE = `Usage: npm run bench:history -- CLONE [options]

  --under FOLDER  Look only at changes below this folder of the repository
  --commits N     Replay the latest N commits that add a field (20)
  --from REV      Search back from this commit (HEAD)
  --types         Run the checker too, with the packages that are installed in the clone
  --list          Only list the commits and their places
  --command FILE  Measure another build of the command`;

const OPTIONS = {
  under: { type: 'string', default: '.' },
  commits: { type: 'string', default: '20' },
  from: { type: 'string', default: 'HEAD' },
  types: { type: 'boolean' },
  list: { type: 'boolean' },
  command: { type: 'string', default: path.join(import.meta.dirname, '../../../dist/src/cli/bin.js') },
  help: { type: 'boolean' },
};

function parse(args) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new InputError(`${error.message}\n\n${USAGE}`);
  }
}

export function readOptions(args) {
  const { values, positionals } = parse(args);
  if (values.help) return values;
  if (positionals.length !== 1) throw new InputError(`Name one clone.\n\n${USAGE}`);
  if (!/^[1-9]\d*$/.test(values.commits))
    throw new InputError(`--commits takes a whole number above zero, and "${values.commits}" is none.`);
  // npm runs a script in the package's folder, wherever it was typed.
  const typedIn = process.env.INIT_CWD ?? process.cwd();
  return {
    ...values,
    clone: path.resolve(typedIn, positionals[0]),
    command: path.resolve(typedIn, values.command),
    under: path.posix.normalize(values.under.replaceAll(path.sep, '/')).replace(/(?<=.)\/$/, ''),
    commits: Number(values.commits),
  };
}
