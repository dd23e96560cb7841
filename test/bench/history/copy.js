import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { linkPackages } from './packages.js';
import { InputError, run } from './processes.js';

/** None of the user's hooks, filters or diff settings act on the copy. */
const OWN_SETTINGS = {
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Benchmark',
  GIT_AUTHOR_EMAIL: 'benchmark@example.com',
  GIT_COMMITTER_NAME: 'Benchmark',
  GIT_COMMITTER_EMAIL: 'benchmark@example.com',
};

/** The only command that runs in the user's clone. */
async function revParse(clone, ...args) {
  const { status, stdout, stderr } = await run('git', ['rev-parse', ...args], { cwd: clone });
  return status === 0 ? { answer: stdout.trim() } : { problem: stderr.trim() };
}

async function describeClone({ clone, from, command, list }) {
  if (!fs.statSync(clone, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(`${clone} is no folder.`);
  if (!list && !fs.existsSync(command)) throw new InputError(`There is no command at ${command}.`);
  const { answer: gitFolder, problem } = await revParse(clone, '--git-common-dir');
  if (!gitFolder) throw new InputError(`Git cannot read ${clone} as a repository: ${problem}`);
  const { answer: head } = await revParse(clone, '--verify', '--end-of-options', `${from}^{commit}`);
  if (!head) throw new InputError(`${clone} has no commit "${from}".`);
  const { answer: top = clone } = await revParse(clone, '--show-toplevel');
  return { gitFolder: path.resolve(clone, gitFolder), head, top };
}

/** A repository in a temporary folder, which borrows the objects of a clone and has its own index, files and HEAD. */
export class WorkingCopy {
  /** The paths of which some version was needed, and is not in the clone. */
  missing = new Set();

  constructor(folder, head) {
    this.folder = folder;
    this.head = head;
  }

  /** Makes a copy, and removes it however `work` ends. */
  static async use(options, work) {
    const clone = await describeClone(options);
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lost-fields-history-')));
    try {
      const copy = new WorkingCopy(folder, clone.head);
      await copy.#borrowFrom(clone, options);
      await work(copy);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  }

  async #borrowFrom({ gitFolder, top }, { under, from, types }) {
    await this.git(['init', `--object-format=${this.head.length > 40 ? 'sha256' : 'sha1'}`]);
    this.write('.git/objects/info/alternates', `${path.join(gitFolder, 'objects')}\n`);
    const shallow = path.join(gitFolder, 'shallow');
    if (fs.existsSync(shallow)) this.write('.git/shallow', fs.readFileSync(shallow));
    const files = (await this.#filesAt(this.head)).map(({ file }) => file);
    if (under !== '.' && !files.some((file) => file.startsWith(`${under}/`)))
      throw new InputError(`--under takes a folder from the top of the repository, and ${from} has no "${under}".`);
    if (types) linkPackages(top, this.folder, files);
  }

  run(program, args, { env, input } = {}) {
    return run(program, args, { cwd: this.folder, env: { ...OWN_SETTINGS, ...env }, input });
  }

  async git(args, options) {
    const { status, stdout, stderr } = await this.run('git', ['--literal-pathspecs', ...args], options);
    if (status !== 0) throw new InputError(`git ${args[0]} failed on the clone's history: ${stderr.trim()}`);
    return stdout;
  }

  write(file, text) {
    const target = path.join(this.folder, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, text);
  }

  /** Those of some `{ file, blobs }` whose content the clone has. Nothing is fetched. */
  async available(files) {
    const ids = files.flatMap(({ blobs }) => blobs.map((id) => `${id}\n`)).join('');
    const lacking = new Set(
      (await this.git(['cat-file', '--batch-check'], { input: ids })).match(/^\w+(?= missing$)/gm),
    );
    return files.filter(({ file, blobs }) => {
      const isMissing = blobs.some((id) => lacking.has(id));
      if (isMissing) this.missing.add(file);
      return !isMissing;
    });
  }

  async #filesAt(commit) {
    const listing = await this.git(['ls-tree', '-r', '-z', commit]);
    return [...listing.matchAll(/(\d+) (blob|commit) (\w+)\t([^\0]*)\0/g)]
      .filter(([, , type]) => type === 'blob')
      .map(([row, , , id, file]) => ({ row, file, blobs: [id] }));
  }

  /** Checks out the available files of a commit, as a new commit without a past. */
  async checkOut(commit) {
    const files = await this.available(await this.#filesAt(commit));
    // The real index has to go on describing the files that are checked out, so that the reset removes them.
    const env = { GIT_INDEX_FILE: path.join(this.folder, '.git', 'next-index') };
    await this.git(['update-index', '-z', '--index-info'], { env, input: files.map(({ row }) => row).join('') });
    const tree = await this.git(['write-tree'], { env });
    fs.rmSync(env.GIT_INDEX_FILE, { force: true });
    const start = await this.git(['commit-tree', '-m', 'Before the field', tree.trim()]);
    await this.git(['reset', '--hard', start.trim()]);
  }
}
