import { spawnSync } from 'node:child_process';

interface Place {
  readonly file: string;
  readonly line: string;
  readonly column: string;
}

const JETBRAINS = 'idea|webstorm|wstorm|phpstorm|pstorm|pycharm|charm|rider|goland|clion|rubymine|rustrover|studio';

/** How each family of editors is told the line, by the names of their commands. */
const SYNTAXES: readonly (readonly [string, (place: Place) => string[]])[] = [
  [
    'code|code-insiders|code-oss|codium|vscodium|cursor|windsurf',
    ({ file, line, column }) => ['--wait', '--goto', `${file}:${line}:${column}`],
  ],
  ['subl|sublime_text|zed|zeditor|hx|helix|atom|pulsar', ({ file, line, column }) => [`${file}:${line}:${column}`]],
  [`(?:${JETBRAINS})(?:64)?|kate|kwrite|geany|mate|cot`, ({ file, line }) => ['--line', line, file]],
  ['notepad\\+\\+', ({ file, line }) => [`-n${line}`, file]],
  ['notepad|wordpad|open|xdg-open|mousepad|leafpad|featherpad|ed', ({ file }) => [file]],
  ['[gmn]?vim?|nano|micro|emacs|emacsclient', ({ file, line }) => [`+${line}`, file]],
];

/** The arguments that open a file at a place. On Unix, `+LINE` is the custom for any other editor. */
export function argumentsFor(editor: string, place: Place, platform = process.platform): string[] {
  const isNamed = (names: string): boolean =>
    new RegExp(`(?:^|[\\\\/"' ])(?:${names})(?:\\.\\w+)?(?:["' ]|$)`, 'i').test(editor);
  const syntax = SYNTAXES.find(([names]) => isNamed(names))?.[1];
  return syntax?.(place) ?? (platform === 'win32' ? [place.file] : [`+${place.line}`, place.file]);
}

/** Runs the user's editor at a place until it ends. Gives what went wrong, if anything did. */
export function openEditor(file: string, line: number, column: number): string | undefined {
  const editor = [process.env.VISUAL, process.env.EDITOR].find((name) => name?.trim());
  if (editor === undefined) return 'Set VISUAL or EDITOR to the command of your editor.';
  const args = argumentsFor(editor, { file, line: String(line), column: String(column) });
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
