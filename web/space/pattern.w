@* Patterns. A pattern is a list of points and the window in which they were
sought. It owns the points and borrows the window. An empty one needs no
constructor: |stp_pattern x = {.window = w}| will do.
@^point pattern@>

@(pattern.h@>=
#ifndef STP_PATTERN_H
#define STP_PATTERN_H
#include "window.h"
@#
typedef struct stp_pattern {
  const stp_window *window;
  size_t n, capacity;
  stp_point *point;
} stp_pattern;
@#
stp_status stp_pattern_reserve(stp_pattern *x, size_t n, stp_error *error);
stp_status stp_pattern_add(stp_pattern *x, stp_point u, stp_error *error);
void stp_pattern_free(stp_pattern *x);
#endif

@ Whoever adds a point answers for its being in the window.

@c
#include "pattern.h"
#include "limit.h"
#include "memory.h"
@#
stp_status stp_pattern_reserve(stp_pattern *x, size_t n, stp_error *error)
{
  STP_TRY(stp_check_limit((double) n, STP_MAX_POINTS, "points", error));
  stp_point *room = stp_grow(x->point, &x->capacity, n, sizeof *room, error);
  if (!room) return STP_NO_MEMORY;
  x->point = room;
  return STP_OK;
}
@#
stp_status stp_pattern_add(stp_pattern *x, stp_point u, stp_error *error)
{
  if (x->n == x->capacity || x->n >= STP_MAX_POINTS)
    STP_TRY(stp_pattern_reserve(x, x->n + 1, error));
  x->point[x->n++] = u;
  return STP_OK;
}
@#
void stp_pattern_free(stp_pattern *x)
{
  free(x->point);
  x->point = NULL;
  x->n = x->capacity = 0;
}
