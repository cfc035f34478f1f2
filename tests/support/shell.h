/* Driving the command as a user would, from a shell in an empty folder. The
   binary named by $STIPPLE is on the path as `stipple`, and $TOP is the top of
   the project. This is a suite's .init, and leave_sandbox its .fini. */
#ifndef SHELL_H
#define SHELL_H
#include "sandbox.h"
#include "support.h"

void enter_shell(void);

/* Runs a script under `sh -e`. Long output is cut short. */
typedef struct outcome {
  int status;
  char out[1 << 15], err[1 << 12];
} outcome;
outcome shell(const char *script);

/* The script succeeds; or ends with that status and says that text. */
outcome succeeds(const char *script);
void fails(const char *script, int status, const char *text);

/* Two scripts succeed, and print the same bytes, and some. */
void same_output(const char *one, const char *other);

/* The number that follows the first occurrence of a text. */
double number_after(const char *all, const char *text);
#endif
