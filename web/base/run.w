@* The conditions of a run. Three things concern the person waiting for a
computation without changing its answer: how many processors it takes, how far
it has got, and what it wishes to warn about. They travel together in an
|stp_run|. Any member may be left zero, and so may the pointer itself, which
means all the processors and silence. The library calls the two functions from
one thread at a time, provided that the tasks of a parallel loop are given no
run of their own.
@^progress@>@^warnings@>

@(run.h@>=
#ifndef STP_RUN_H
#define STP_RUN_H
#include "status.h"
@#
typedef struct stp_run {
  int threads;
  void (*progress)(const char *work, size_t done, size_t total, void *context);
  void (*warning)(const char *message, void *context);
  void *context;
} stp_run;
@#
void stp_progress(const stp_run *run, const char *work, size_t done,
  size_t total);
void stp_warn(const stp_run *run, const char *format, ...) STP_PRINTF(2, 3);
#endif

@ Work that has no name is too slight to report.

@c
#include "run.h"
#include <stdarg.h>
#include <stdio.h>
@#
void stp_progress(const stp_run *run, const char *work, size_t done,
  size_t total)
{
  if (run && run->progress && work)
    run->progress(work, done, total, run->context);
}

@ A warning has the form of an error message, and the same room.

@c
void stp_warn(const stp_run *run, const char *format, ...)
{
  if (!run || !run->warning) return;
  stp_error note;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(note.message, sizeof note.message, format, arguments);
  va_end(arguments);
  run->warning(note.message, run->context);
}
