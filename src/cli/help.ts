export const HELP = `Usage: lost-fields [paths...] [options]

Finds the conversions and lists that leave out a field. With no option below,
it checks the conversions of the nearest project, the projects that it
references, and every project below the current folder.

After adding, renaming or removing a field (its checklist, and what is new):
      --changed         Check the uncommitted changes, with untracked files
      --staged          Check the staged changes
      --since REF       Check the changes since the merge base with REF
      --exact           With --changed or --staged: compare two whole analyses,
                        as --since does; slower, and sees a little more
      --no-types        Answer from syntax alone: quick, but proves no loss
      --hints N         Show up to N less certain places for each field, also
                        with --field (default: 5); if given, hints alone send
                        an agent back once

For any field:
      --field TYPE.NAME Show its checklist, even if it does not exist yet
      --like NAME       With --field: take every place that names this sibling

Answering findings:
      --review          Fix or mark each finding, and then each hint
      --accept-all      Mark every finding as unreviewed, and fix nothing
      --explain         List each conversion and where its fields go; with
                        FILE:LINE, say what the code there is taken for

Options:
  -f, --format NAME     pretty (default), compact, json, markdown, github,
                        gitlab, sarif, checklist for the checklists as JSON, or
                        agent for a coding agent's stop hook
      --max-warnings N  Fail when there are more than N warnings
  -p, --project PATH    Use this tsconfig and its references; may be repeated
      --preset NAME     recommended, strict or errors, in place of the rules
                        in your ESLint config (default without one: recommended)
  -h, --help            Show this help
  -v, --version         Show the version

Exit codes (--format agent always gives 0):
  0  no errors
  1  errors, or too many warnings
  2  could not run

Examples:
  lost-fields --changed                       See what a new field still needs
  lost-fields --changed --no-types            The same, in a second or two
  lost-fields --field Order.coupon            See where a field would have to go
  lost-fields --staged                        In a pre-commit hook
  lost-fields --since origin/main -f github   In a pull-request job
  lost-fields                                 Check all the old code
  lost-fields packages/api --preset strict    Check one folder strictly
  lost-fields --review                        Answer the findings one by one
  lost-fields --explain src/orders.ts:42      Ask why nothing is reported there
`;
