/** The command that writes a framework's tsconfig, by the folder that it goes to. */
const GENERATORS: Readonly<Record<string, string>> = {
  '.svelte-kit': 'svelte-kit sync',
  $app: 'svelte-kit sync',
  '.nuxt': 'nuxt prepare',
  '.nitro': 'nitro prepare',
  '.wxt': 'wxt prepare',
  '.quasar': 'quasar prepare',
  '.astro': 'astro sync',
  '.umi': 'umi setup',
  '.react-router': 'react-router typegen',
};

/** What to do about problems that come from a tsconfig which a tool has yet to write. */
export function generationRemedy(missing: readonly string[]): string | undefined {
  const folders = missing.flatMap((file) => file.split(/[\\/]/).slice(0, -1));
  const known = folders.find((folder) => Object.hasOwn(GENERATORS, folder));
  if (known !== undefined) return `The config in ${known} is generated: run \`${String(GENERATORS[known])}\` first.`;
  const hidden = folders.find((folder) => /^\.\w|^generated$/.test(folder));
  return hidden && `The config in ${hidden} looks generated: run the project's prepare or build step first.`;
}
