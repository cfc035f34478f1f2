/* Files are written whole or not at all. */
#include "output.h"
#include "sandbox.h"
#include "support.h"
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

TestSuite(output, .init = enter_sandbox, .fini = leave_sandbox);

static stp_output out;

static void begin(const char *path, const char *text)
{
  ASSERT_OK(stp_output_open(path, &out, &error));
  fputs(text, out.stream);
}

Test(output, replaces_only_at_the_commit_and_keeps_permissions)
{
  sandbox_write("a", "old");
  chmod("a", 0640);
  begin("a", "new");
  fflush(out.stream);
  cr_assert_str_eq(sandbox_read("a"), "old");
  ASSERT_OK(stp_output_commit(&out, &error));
  stp_output_abandon(&out);
  cr_assert_str_eq(sandbox_read("a"), "new");
  struct stat file;
  cr_assert(stat("a", &file) == 0 && (file.st_mode & 0777) == 0640);
  cr_assert_eq(sandbox_entries("."), 1);
}

static void on_interrupt(int number)
{
  (void)number;
  stp_output_erase(&out);
}

Test(output, an_interrupt_leaves_nothing)
{
  const struct sigaction action = {.sa_handler = on_interrupt};
  sigaction(SIGINT, &action, NULL);
  begin("a", "half");
  cr_assert_eq(sandbox_entries("."), 1);
  raise(SIGINT);
  cr_assert_eq(sandbox_entries("."), 0);
  stp_output_abandon(&out);
}

/* A limit on the size of files stands in for a full disk. */
Test(output, a_failed_write_spares_the_earlier_file)
{
  sandbox_write("a", "old");
  struct rlimit limit, usual;
  getrlimit(RLIMIT_FSIZE, &usual);
  limit = usual;
  limit.rlim_cur = 1000;
  signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &limit);
  begin("a", "");
  fprintf(out.stream, "%20000s", "new");
  ASSERT_REFUSED(stp_output_check(&out, &error), "cannot write a: ");
  ASSERT_REFUSED(stp_output_commit(&out, &error), "cannot write a: ");
  setrlimit(RLIMIT_FSIZE, &usual);
  cr_assert_str_eq(sandbox_read("a"), "old");
  cr_assert_eq(sandbox_entries("."), 1);
}

Test(output, links_are_followed)
{
  cr_assert(mkdir("d", 0777) == 0 && symlink("../real", "d/link") == 0);
  begin("d/link", "new");
  ASSERT_OK(stp_output_commit(&out, &error));
  struct stat file;
  cr_assert(lstat("d/link", &file) == 0 && S_ISLNK(file.st_mode));
  cr_assert_str_eq(sandbox_read("real"), "new");
}

Test(output, standard_output_by_name_is_appended_to)
{
  sandbox_write("log", "old ");
  cr_assert(freopen("log", "a", stdout));
  begin("log", "new");
  ASSERT_OK(stp_output_commit(&out, &error));
  cr_assert_str_eq(sandbox_read("log"), "old new");
}

Test(output, impossible_paths_are_refused_at_once)
{
  cr_assert(symlink("loop", "loop") == 0);
  ASSERT_REFUSED(stp_output_open("no/such/a", &out, &error), "no/such/a");
  ASSERT_REFUSED(stp_output_open(".", &out, &error), "directory");
  ASSERT_REFUSED(stp_output_open("loop", &out, &error), "loop");
  ASSERT_REFUSED(stp_output_open("", &out, &error), "empty");
  cr_assert_eq(sandbox_entries("."), 1);
}

Test(output, fields_are_quoted_when_they_must_be)
{
  begin("a", "");
  stp_write_field(out.stream, "plain");
  stp_write_field(out.stream, "a,\"b\"");
  ASSERT_OK(stp_output_commit(&out, &error));
  cr_assert_str_eq(sandbox_read("a"), "plain\"a,\"\"b\"\"\"");
}
