/* The script behind `make data`, tried on a file:// address. */
#include "reading.h"
#include <stdlib.h>

/* The SHA-256 of "abc" is the first example in FIPS 180-2. */
static void offer(void)
{
  enter_sandbox();
  ASSERT_RUNS("echo ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f2"
              "0015ad abc.txt \"file://$PWD/source\" >list");
}
TestSuite(fetch, .init = offer, .fini = leave_sandbox);

#define FETCH "sh \"$TOP/datasets/fetch.sh\" list data >log 2>&1"

Test(fetch, a_good_file_is_fetched_once)
{
  sandbox_write("source", "abc");
  ASSERT_RUNS(FETCH
              " && cmp source data/abc.txt && test $(ls -A data) = abc.txt");
  ASSERT_RUNS("rm source && " FETCH " && grep -q present log");
}

Test(fetch, a_failed_or_altered_download_leaves_nothing)
{
  ASSERT_RUNS("! " FETCH " && grep -q 'could not be downloaded' log");
  sandbox_write("source", "abd");
  ASSERT_RUNS("! " FETCH
              " && grep -q checksum log && test -z \"$(ls -A data)\"");
}

Test(fetch, a_different_file_of_that_name_is_reported_and_left_alone)
{
  sandbox_write("source", "abc");
  ASSERT_RUNS("mkdir data && echo mine >data/abc.txt");
  ASSERT_RUNS("! " FETCH
              " && grep -q checksum log && grep -q mine data/abc.txt");
}
