@* The model introduces itself. Its two moments are all that the
rest of the library needs to know about a log Gaussian Cox process. We take the
intensity $\rho$ as a parameter in place of the mean of the field, so that a
change of variance alters the clustering and leaves the expected count alone.
The settings name the covariance.

@(lgcp.h@>=
#ifndef STP_LGCP_H
#define STP_LGCP_H
#include "covariance.h"
#include "model.h"
@#
stp_covariance stp_lgcp_covariance(const stp_model *m);
#endif

@ The family is |NULL| if the settings name none that we know, which the model's
check will report.

@c
#include "lgcp.h"
#include <math.h>
@#
enum {INTENSITY, VARIANCE, SCALE, SHAPE};
@#
stp_covariance stp_lgcp_covariance(const stp_model *m)
{
  stp_covariance c;
  stp_covariance_named(m->settings.covariance, &c, NULL);
  c.variance = m->value[VARIANCE];
  c.scale = m->value[SCALE];
  c.shape = m->value[SHAPE];
  return c;
}
@#
static double intensity(const stp_model *m)
{
  return m->value[INTENSITY];
}
@#
static double pcf(const stp_model *m, double r)
{
  const stp_covariance c = stp_lgcp_covariance(m);
  return exp(stp_covariance_at(&c, r));
}

@ Whether there is a shape, and how large it may be, depend on the family.

@c
static void adjust(const stp_model *m, size_t k, stp_parameter *p)
{
  const stp_covariance c = stp_lgcp_covariance(m);
  if (!c.family) return;
  if (k == SCALE) p->most = c.family->scale_below;
  if (k != SHAPE) return;
  const double most = stp_covariance_most_shape(&c, m->space);
  if (c.family->shape == 0) p->role = STP_ABSENT;
  p->most = isinf(most) ? 0 : most;
  p->fallback = fmin(c.family->shape, most);
}

@ Since $g(0)=\exp\sigma^2$, a variance much above 700 has no pair correlation
that a |double| can hold.

@c
static stp_status check(const stp_model *m, stp_error *error)
{
  enum {MOST_VARIANCE = 700};
  stp_covariance c;
  STP_TRY(stp_covariance_named(m->settings.covariance, &c, error));
  c = stp_lgcp_covariance(m);
  STP_TRY(stp_covariance_check(&c, m->space, error));
  if (!(c.variance > MOST_VARIANCE)) return STP_OK;
  return stp_fail(error, STP_LIMIT, "a variance of %g is beyond the limit of "
    "%d: its exponential would overflow", c.variance, MOST_VARIANCE);
}
@#
static void guess(stp_model *m, double excess, double range)
{
  const stp_covariance_family *family = stp_lgcp_covariance(m).family;
  m->value[VARIANCE] = log1p(excess);
  m->value[SCALE] = family->scale_for ? family->scale_for(range) : range;
}
@#
static stp_status prepare(const stp_model *m, const stp_window *w, void **plan,
  const stp_run *run, stp_error *error)
{
  (void) w, (void) plan, (void) run;
  return stp_fail(error, STP_UNSUPPORTED, "%s has no simulator", m->kind->name);
}

@ There is no closed form for $K$, so the library will integrate~$g$.

@c
const stp_model_kind stp_lgcp_kind = {
  .name = "lgcp", .meaning = "a log Gaussian Cox process",
  .parameter = {
    {"intensity", "the mean number of points per unit area", STP_NONNEGATIVE,
      STP_LEVEL},
    {"variance", "the variance of the Gaussian field", STP_NONNEGATIVE},
    {"scale", "the scale of its covariance", STP_POSITIVE},
    {"shape", "the shape of its covariance", STP_POSITIVE}},
  .takes_trend = true, .takes_covariance = true, .takes_grid = true,
  .adjust = adjust, .check = check,
  .prepare = prepare,
  .intensity = intensity, .pcf = pcf, .guess = guess};
