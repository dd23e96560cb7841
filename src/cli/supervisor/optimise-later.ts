import { setFlagsFromString } from 'node:v8';

/** By the version of V8, which complains of a flag that it does not know. */
const FLAGS = [
  { versions: /^11\.3\./, flag: '--interrupt-budget=600000' },
  { versions: /^1[23]\./, flag: '--invocation-count-for-turbofan=27000' },
];

/**
 * V8 optimises a function as soon as it is warm. That takes a third of a short run, which ends before most of it has
 * paid. This has V8 wait nine times as long.
 */
export function optimiseLater(): void {
  for (const { versions, flag } of FLAGS) if (versions.test(process.versions.v8)) setFlagsFromString(flag);
}
