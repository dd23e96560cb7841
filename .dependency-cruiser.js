/** From the bottom up. A stage may import from those before it, and from none after it. */
const STAGES = [
  'src/(cached|conventions|limits|nearest|package-info|span|typescript|usage-error)[.]',
  'src/settings/',
  'src/flow/',
  'src/shapes/',
  'src/directives/',
  'src/discover/',
  'src/calls/',
  'src/writes/',
  'src/pair/',
  'src/map/',
  'src/judge/',
  'src/analyse[.]',
  'src/report/',
  'src/eslint/',
  'rules/',
  'src/index[.]',
  'src/cli/',
];

export default {
  forbidden: [
    ...STAGES.slice(0, -1).map((stage, index) => ({
      name: 'stage-order',
      severity: 'error',
      from: { path: `^${stage}` },
      to: { path: STAGES.slice(index + 1).map((later) => `^${later}`) },
    })),
    {
      name: 'no-cycle-of-values',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^(src|rules)/' },
};
