export const HELP = `Usage: lost-fields [paths...] [options]

Finds the fields that hand-written TypeScript conversions lose. Without paths,
it checks the nearest project, the projects that it references, and every
project below the current folder.

Options:
  -p, --project PATH    Use this tsconfig and its references; may be repeated
      --preset NAME     recommended, strict or errors, in place of the rules
                        in your ESLint config (default without one: recommended)
  -f, --format NAME     pretty (default), compact, json, markdown, github,
                        gitlab, sarif, or agent for a coding agent's stop hook
      --max-warnings N  Fail when there are more than N warnings
      --staged          Report only what the staged changes cause, in any file
      --changed         Report only what the uncommitted changes cause, with
                        untracked files
      --exact           With --staged or --changed: compare two whole analyses
      --since REF       Report only what the changes since the merge base with
                        REF cause, in any file
      --explain         List each conversion and where its fields go; with
                        FILE:LINE, say what the code there is taken for
      --review          Go through the findings, and carry or mark each one
      --accept-all      Mark every finding as unreviewed, and carry nothing
  -h, --help            Show this help
  -v, --version         Show the version

Exit codes:
  0  no errors
  1  errors, or too many warnings
  2  could not run

Examples:
  lost-fields                                 Check everything
  lost-fields packages/api --preset strict    Check one folder strictly
  lost-fields --review                        Answer the findings one by one
  lost-fields --staged                        In a pre-commit hook
  lost-fields --since origin/main -f github   In a pull-request job
  lost-fields --explain src/orders.ts         See how a file is understood
  lost-fields --explain src/orders.ts:42      Ask why nothing is reported there
`;
