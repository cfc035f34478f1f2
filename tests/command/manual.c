/* The examples in the documents and in the help must work as they stand. */
#include "shell.h"

TestSuite(manual, .init = enter_shell, .fini = leave_sandbox);

/* The blocks marked `sh` run in order, in one folder. */
#define RUN_BLOCKS(file)                                                       \
  "sed -n '/^```sh$/,/^```$/p' \"$TOP/web/command/" file                       \
  "\" | grep -v '^```' "                                                       \
  ">script; grep -q stipple script; sh -ex script >log"

Test(manual, the_manual_runs)
{
  succeeds(RUN_BLOCKS("README.md"));
}

Test(manual, the_page_on_the_sphere_runs)
{
  succeeds(RUN_BLOCKS("sphere.md"));
}

Test(manual, the_page_for_spatstat_users_runs)
{
  succeeds("sed -n 's/^|.*| `\\(stipple [^`]*\\)` |.*/\\1/p' "
           "\"$TOP/web/command/spatstat.md\" >script; grep -q stipple script; "
           "sh -ex script >log");
}

Test(manual, the_help_runs)
{
  succeeds("for c in $(stipple --help | sed -n '/^Commands/,/^$/p' | "
           "awk '/^ / { print $1 }') ''; do stipple $c --help | "
           "sed '1,/^Example/d'; done >script; grep -q merge script; "
           "sh -ex script >log");
}
