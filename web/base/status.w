@* Failure. A library cannot know whether its caller is a command line, a
simulation study on its thousandth replicate, or somebody's thesis. So ours
never prints and never exits. A function that can fail returns a status, which
tells a program what kind of trouble it met, and leaves a sentence in an
|stp_error|, which tells a person what to mend. Success is zero, so that
|if (status)| reads ``if it failed''. A caller who does not want the sentence
passes |NULL|.
@^errors, reporting of@>

@(status.h@>=
#ifndef STP_STATUS_H
#define STP_STATUS_H
#include <stdbool.h>
#include <stddef.h>
@#
typedef enum stp_status {
  STP_OK,
  STP_BAD_ARGUMENT, /* a request that makes no sense */
  STP_BAD_DATA, /* data that cannot be read or used */
  STP_BAD_MODEL, /* parameters that define no process */
  STP_UNSUPPORTED, /* a method needs what this model or space lacks */
  STP_LIMIT, /* a request beyond a stated limit */
  STP_NO_MEMORY,
  STP_NUMERICAL, /* a computation broke down */
  STP_SYSTEM /* a file or another program let us down */
} stp_status;
@#
typedef struct stp_error {
  stp_status status;
  char message[1024]; /* no capital, no full stop, no newline */
} stp_error;
@<Ways to report a failure@>@;
#endif

@ Most failures are reported by |return stp_fail(error, status, ...)|, with a
format as for |printf|. It is a macro so that the compiler can see which status
comes back. A caller that knows more than its callee, such as the name of the
file being read, puts that in front with |stp_locate_error|. And |STP_TRY| hands
a failure upwards, which is safe only while the function owns nothing.

@<Ways to report a failure@>=
#ifdef __GNUC__
#define STP_PRINTF(f, a) __attribute__((format(printf, f, a)))
#else
#define STP_PRINTF(f, a)
#endif
void stp_explain(stp_error *error, stp_status status, const char *format, ...)
  STP_PRINTF(3, 4);
void stp_locate_error(stp_error *error, const char *format, ...)
  STP_PRINTF(2, 3);
#define stp_fail(error, status, ...) \
  (stp_explain(error, status, __VA_ARGS__), (status))
#define STP_TRY(call) do { \
  const stp_status tried = (call); \
  if (tried) return tried; \
} while (0)

@ A message too long for its buffer is cut short, which is better than failing
to report a failure.

@c
#include "status.h"
#include <gsl/gsl_errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
@#
void stp_explain(stp_error *error, stp_status status, const char *format, ...)
{
  if (!error) return;
  va_list arguments;
  va_start(arguments, format);
  error->status = status;
  vsnprintf(error->message, sizeof error->message, format, arguments);
  va_end(arguments);
}

@ Places nest from the outside in, as in ``\texttt{trees.csv: line 4: \dots}''.

@c
void stp_locate_error(stp_error *error, const char *format, ...)
{
  if (!error) return;
  const stp_error cause = *error;
  char place[sizeof cause.message];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(place, sizeof place, format, arguments);
  va_end(arguments);
  stp_explain(error, cause.status, "%s: %s", place, cause.message);
}

@ GSL, left to itself, aborts the program when a Bessel function underflows.
We read its return codes instead, and so must turn that off. The switch is
global, so it is thrown once, before |main| and before any thread; a handler
that the program has installed by then, or installs later, is left alone.

@c
__attribute__((constructor)) static void keep_gsl_from_aborting(void)
{
  gsl_error_handler_t *const theirs = gsl_set_error_handler_off();
  if (theirs) gsl_set_error_handler(theirs);
}
