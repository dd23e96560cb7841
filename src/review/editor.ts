import { spawnSync } from 'node:child_process';

/** Editors that do not know `+LINE`. */
const TAKES_GOTO = /(?:^|[\\/"' ])(?:code|code-insiders|codium|cursor|windsurf)(?:\.\w+)?(?:["' ]|$)/;
const TAKES_SUFFIX = /(?:^|[\\/"' ])(?:subl|zed|hx)(?:\.\w+)?(?:["' ]|$)/;

function argumentsFor(editor: string, file: string, line: number, column: number): string[] {
  const place = `${file}:${String(line)}:${String(column)}`;
  if (TAKES_GOTO.test(editor)) return ['--wait', '--goto', place];
  return TAKES_SUFFIX.test(editor) ? [place] : [`+${String(line)}`, file];
}

/** Runs the user's editor at a place until it ends. Gives what went wrong, if anything did. */
export function openEditor(file: string, line: number, column: number): string | undefined {
  const editor = [process.env.VISUAL, process.env.EDITOR].find((name) => name?.trim());
  if (editor === undefined) return 'Set VISUAL or EDITOR to the command of your editor.';
  const args = argumentsFor(editor, file, line, column);
  // This process's standard error is a pipe to the supervisor, and an editor may draw or ask for the size on its own.
  const stdio = [0, 1, 1];
  // As in git, the variable is shell code. The file's name is not.
  const { error, status } =
    process.platform === 'win32'
      ? spawnSync([editor, ...args.map((arg) => `"${arg}"`)].join(' '), { shell: true, stdio })
      : spawnSync('/bin/sh', ['-c', `${editor} "$@"`, 'sh', ...args], { stdio });
  if (error) return `The editor \`${editor}\` could not be started: ${error.message}.`;
  return status ? `The editor \`${editor}\` failed with exit code ${String(status)}.` : undefined;
}
