// The build replaces this module with a bundle of all that it imports: one file loads far sooner than hundreds.
async function run(args: readonly string[], isSupervised: boolean): Promise<number> {
  if (isSupervised) (await import('../../check/supervisor-link.js')).linkToSupervisor();
  return (await import('../main.js')).main(args, process.cwd());
}

export = run;
