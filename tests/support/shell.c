#include "shell.h"
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

extern char **environ;

/* The test runner may ignore or block signals, and a user's shell does not. */
static int run_sh(const char *program, const char *argument)
{
  char *const words[] = {"sh", "-c", (char *)program, "sh", (char *)argument,
                         NULL};
  posix_spawnattr_t how;
  sigset_t all, none;
  sigfillset(&all), sigemptyset(&none);
  posix_spawnattr_init(&how);
  posix_spawnattr_setsigdefault(&how, &all);
  posix_spawnattr_setsigmask(&how, &none);
  posix_spawnattr_setflags(&how,
                           POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
  pid_t child = 0;
  int status = 0;
  cr_assert(posix_spawn(&child, "/bin/sh", NULL, &how, words, environ) == 0);
  posix_spawnattr_destroy(&how);
  cr_assert(waitpid(child, &status, 0) == child);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void enter_shell(void)
{
  cr_assert(getenv("STIPPLE"), "$STIPPLE must name the command");
  enter_sandbox();
  cr_assert(run_sh("mkdir bin work && ln -s \"$STIPPLE\" bin/stipple", "") ==
            0);
}

outcome shell(const char *script)
{
  outcome o;
  o.status = run_sh("exec </dev/null >out 2>err; PATH=$PWD/bin:$PATH; "
                    "cd work && exec sh -ec \"$1\"",
                    script);
  snprintf(o.out, sizeof o.out, "%s", sandbox_read("out"));
  snprintf(o.err, sizeof o.err, "%s", sandbox_read("err"));
  return o;
}

outcome succeeds(const char *script)
{
  const outcome o = shell(script);
  cr_assert(o.status == 0, "%s\nended with %d: %s", script, o.status, o.err);
  return o;
}

void fails(const char *script, int status, const char *text)
{
  const outcome o = shell(script);
  cr_assert(o.status == status && strstr(o.err, text),
            "%s\nshould end with %d and \"%s\", not %d and: %s", script, status,
            text, o.status, o.err);
}

void same_output(const char *one, const char *other)
{
  succeeds(one);
  cr_assert(rename("out", "earlier") == 0);
  succeeds(other);
  cr_assert(run_sh("test -s out && cmp -s earlier out", "") == 0,
            "%s\nand\n%s\nprint different things", one, other);
}

double number_after(const char *all, const char *text)
{
  const char *place = strstr(all, text);
  cr_assert(place, "no \"%s\" in: %s", text, all);
  return place ? strtod(place + strlen(text), NULL) : NAN;
}
