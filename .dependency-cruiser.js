/** From the bottom up. A part may import from those before it, and from none after it. */
const PARTS = [
  'src/core/',
  'src/syntax/',
  'src/conversions/libraries/',
  'src/conversions/flow/',
  'src/conversions/shapes/',
  'src/conversions/discover/',
  'src/conversions/calls/',
  'src/conversions/writes/',
  'src/conversions/stores/',
  'src/conversions/pair/',
  'src/conversions/map/',
  'src/conversions/judge/',
  'src/conversions/analyse[.]',
  'src/lists/',
  'src/edits/',
  'src/report/',
  'src/projects/',
  'src/changes/(git/|new-fields)',
  'src/eslint/',
  'rules/',
  'src/index[.]',
  'src/lint/',
  'src/changes/(compare|quick)/',
  'src/check/',
  'src/review/',
  'src/cli/',
];

export default {
  forbidden: [
    ...PARTS.slice(0, -1).map((part, index) => ({
      name: 'part-order',
      severity: 'error',
      from: { path: `^${part}` },
      to: { path: PARTS.slice(index + 1).map((later) => `^${later}`) },
    })),
    {
      name: 'lists-need-no-conversions',
      severity: 'error',
      from: { path: '^src/lists/', pathNot: '^src/lists/complete/' },
      to: { path: '^src/conversions/' },
    },
    {
      name: 'marked-lists-need-only-shapes',
      severity: 'error',
      from: { path: '^src/lists/complete/' },
      to: { path: '^src/conversions/', pathNot: '^src/conversions/shapes/' },
    },
    {
      name: 'no-cycle-of-values',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^(src|rules)/', exclude: '/fixtures/' },
};
