import tseslint from 'typescript-eslint';

const LAYERS = {
  floating: () => [{ rules: { '@typescript-eslint/no-floating-promises': 'error' } }],
  checked: () => tseslint.configs.recommendedTypeChecked,
  plugin: async () => [(await import('../../../dist/src/index.js')).default.configs.recommended],
};

/** ESLint's options for typed parsing with the named layers of rules on top. */
export async function eslintOptions(layers, parserOptions) {
  const typed = {
    files: ['**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { ...parserOptions, tsconfigRootDir: process.cwd() } },
  };
  const rules = await Promise.all(layers.map((layer) => LAYERS[layer]()));
  return {
    overrideConfigFile: true,
    allowInlineConfig: false,
    overrideConfig: [tseslint.configs.base, typed, ...rules.flat()],
  };
}
