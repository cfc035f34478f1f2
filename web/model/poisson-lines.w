@* Simulating Poisson lines. A Poisson line process with any rose is the
superposition of independent ones, one for each petal. So one function is
enough. It adds to a list the parts of one petal's lines that lie in a window.
@^Poisson line process!simulation of@>

@(poisson-lines.h@>=
#ifndef STP_POISSON_LINES_H
#define STP_POISSON_LINES_H
#include "rose.h"
@#
stp_status stp_add_poisson_lines(const stp_window *w, stp_petal petal,
  stp_random *random, stp_segments *parts, stp_error *error);
#endif

@ A disc of radius $a$ has the width $2a$ in every direction, so whatever the
rose it is hit by $2a\lambda$ lines on average. An absurd number is refused
before any is drawn.

@c
#include "poisson-lines.h"
#include "limit.h"
#include "line.h"
#include "memory.h"
#include "model.h"
#include <math.h>
@#
static stp_status check_petal(const stp_window *w, stp_petal petal,
  stp_error *error)
{
  if (w->space != &stp_plane)
    return stp_fail(error, STP_UNSUPPORTED, "lines need a window in the plane");
  if (!(petal.lambda >= 0))
    return stp_fail(error, STP_BAD_MODEL,
      "lambda must be zero or more, not %g", petal.lambda);
  if (!(petal.from <= petal.to && isfinite(petal.to - petal.from)))
    return stp_fail(error, STP_BAD_MODEL,
      "a petal cannot run from the angle %g to %g", petal.from, petal.to);
  return stp_check_limit(2 * stp_disc_about(w).radius * petal.lambda,
    STP_MAX_POINTS, "expected lines (from lambda)", error);
}

@ For the same reason the lines that hit the disc have their angles from the
rose itself, and their distances from the centre are uniform. That is not true
of the lines that hit the window, which favour the directions across its length;
but the clipping sees to that.

@c
stp_status stp_add_poisson_lines(const stp_window *w, stp_petal petal,
  stp_random *random, stp_segments *parts, stp_error *error)
{
  STP_TRY(check_petal(w, petal, error));
  const stp_disc disc = stp_disc_about(w);
  const double mean = 2 * disc.radius * petal.lambda;
  for (size_t k = stp_poisson_count(random, mean); k > 0; k--) {
    const double distance = disc.radius * (2 * stp_uniform(random) - 1);
    const double theta =
      petal.from + (petal.to - petal.from) * stp_uniform(random);
    STP_TRY(stp_clip_line(w, stp_line_from(disc.centre, distance, theta), parts,
      error));
  }
  return STP_OK;
}

@ The isotropic process is a kind of model, the first of ours that makes lines
and no points.

@c
typedef struct line_plan {
  const stp_window *window;
  stp_petal petal;
} line_plan;
@#
static stp_status prepare(const stp_model *m, const stp_window *w, void **plan,
  const stp_run *run, stp_error *error)
{
  (void) run;
  const line_plan made = {w, {0, M_PI, m->value[0]}};
  STP_TRY(check_petal(w, made.petal, error));
  *plan = stp_duplicate(&made, 1, sizeof made, error);
  return *plan ? STP_OK : STP_NO_MEMORY;
}
@#
static stp_status draw_lines(const void *plan, stp_random *random,
  stp_segments *lines, stp_error *error)
{
  const line_plan *p = plan;
  return stp_add_poisson_lines(p->window, p->petal, random, lines, error);
}
@#
const stp_model_kind stp_poisson_lines_kind = {
  .name = "poisson-lines", .meaning = "independent lines, in all directions",
  .parameter = {
    {"lambda", "the length of line per unit area", STP_NONNEGATIVE}},
  .prepare = prepare, .draw_lines = draw_lines, .release = free};
