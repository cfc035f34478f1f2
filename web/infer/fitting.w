@* Fitting a model. Every fit takes the same two steps. The trend comes first,
by Poisson regression, whatever the model; then a method estimates the
structure, with the trend held. Parameters that have values in |m| are not
estimated, and the coefficients that its trend happens to have are ignored.
|options| may be |NULL|. The record is the caller's to free, even after a
failure.
@^fit, in two steps@>

@(fitting.h@>=
#ifndef STP_FITTING_H
#define STP_FITTING_H
#include "fit.h"
@#
stp_status stp_fit_model(const stp_model *m, const stp_pattern *x,
  const stp_fit_options *options, stp_fit *fit, const stp_run *run,
  stp_error *error);
#endif

@ The record must not depend on anything of the caller's but the window.

@c
#include "fitting.h"
#include "memory.h"
#include "regression.h"
#include <math.h>
#include <stdio.h>
@#
static stp_status adopt(stp_fit *fit, stp_error *error)
{
  stp_model *m = &fit->model;
  const stp_segments *lines = m->settings.lines;
  for (size_t k = 0; lines && k < lines->n; k++)
    STP_TRY(stp_segments_add(&fit->lines, lines->segment[k].a,
      lines->segment[k].b, error));
  if (lines) m->settings.lines = &fit->lines;
  for (size_t k = 0; k < stp_model_size(m); k++)
    fit->held[k] = !isnan(m->value[k]);
  if (!m->kind->takes_trend) return STP_OK;
  STP_TRY(m->trend ? stp_trend_copy(m->trend, &fit->trend, error)
    : stp_trend_parse("1", m->space, NULL, 0, &fit->trend, error));
  if (m->trend) m->trend = fit->trend;
  fit->standard_error =
    stp_allocate(stp_trend_size(fit->trend), sizeof(double), error);
  return fit->standard_error ? STP_OK : STP_NO_MEMORY;
}

@ To hold the parameter that sets the level is to hold the intercept, if the
intensity then follows from what is given. Otherwise it would tie the two steps
together, and we refuse.

@c
static stp_status hold_level(stp_fit *fit, bool *held, stp_error *error)
{
  const stp_model *m = &fit->model;
  for (size_t k = 0; k < stp_model_size(m); k++) {
    const stp_parameter p = stp_model_parameter(m, k);
    if (p.role != STP_LEVEL || !fit->held[k]) continue;
    const double rho = m->kind->intensity(m);
    if (held[0]) return stp_fail(error, STP_BAD_ARGUMENT,
      "%s and intercept cannot both be held", p.name);
    if (!(rho > 0)) return stp_fail(error, STP_BAD_ARGUMENT, "%s can be held "
      "only if, with the other values given, it fixes a positive intensity",
      p.name);
    stp_trend_set(fit->trend, 0, log(rho));
    held[0] = true;
  }
  return STP_OK;
}

@ The regression's warning belongs in the record, so we listen for it.

@c
static void overhear(const char *message, void *note)
{
  stp_explain(note, STP_OK, "%s", message);
}
@#
static stp_status fit_trend(stp_fit *fit, const stp_pattern *x,
  const double *value, stp_error *error)
{
  const size_t p = stp_trend_size(fit->trend);
  bool held[STP_MAX_TERMS] = {false};
  for (size_t k = 0; value && k < p; k++) {
    held[k] = !isnan(value[k]);
    if (held[k]) stp_trend_set(fit->trend, k, value[k]);
  }
  STP_TRY(hold_level(fit, held, error));
  stp_regression r;
  stp_error note = {STP_OK, ""};
  const stp_run listener = {.warning = overhear, .context = &note};
  STP_TRY(stp_regress(x, fit->trend, held, &r, &listener, error));
  for (size_t k = 0; k < p; k++) fit->standard_error[k] = r.standard_error[k];
  if (fit->model.kind->poisson) fit->log_likelihood = r.log_likelihood;
  fit->converged = r.converged;
  return r.converged ? STP_OK : stp_fit_warn(fit, error, "%s", note.message);
}

@ A stationary model gets its level last, since that may depend on the
structure. A search that ran towards an intensity of zero is taken to have got
there.

@c
static void set_level(stp_fit *fit, bool trend_converged)
{
  stp_model *m = &fit->model;
  if (!fit->trend || m->trend || !m->kind->intensity) return;
  for (size_t k = 0; k < stp_model_size(m); k++)
    if (stp_model_parameter(m, k).role == STP_LEVEL && fit->held[k]) return;
  stp_model_set_intensity(m,
    trend_converged ? exp(stp_trend_coefficient(fit->trend, 0)) : 0);
}

@ All that can be refused without looking at the data is refused first.

@c
static stp_status choose(stp_fit *fit, const stp_method **method,
  stp_error *error)
{
  stp_model *m = &fit->model;
  if (m->space != fit->window->space)
    return stp_fail(error, STP_BAD_ARGUMENT,
      "the model is on the %s, the points on the %s", m->space->name,
      fit->window->space->name);
  if (fit->options.quasi)
    return stp_fail(error, STP_UNSUPPORTED,
      "quasi-likelihood is not available for %s", m->kind->name);
  STP_TRY(stp_model_check_given(m, error));
  STP_TRY(stp_method_for(m, fit->options.method, method, error));
  snprintf(fit->options.method, sizeof fit->options.method, "%s",
    (*method)->name);
  return STP_OK;
}

@ A method is always told that all is well so far, and a failure of the first
step is remembered for it.

@c
stp_status stp_fit_model(const stp_model *m, const stp_pattern *x,
  const stp_fit_options *options, stp_fit *fit, const stp_run *run,
  stp_error *error)
{
  const stp_fit blank = {.model = *m, .window = x->window, .n = x->n,
    .log_likelihood = NAN, .converged = true};
  const stp_method *method;
  *fit = blank;
  if (options) fit->options = *options;
  fit->options.held = NULL;
  fit->model.settings.draws = 0, fit->model.settings.draw = NULL;
  STP_TRY(choose(fit, &method, error));
  STP_TRY(adopt(fit, error));
  if (fit->trend)
    STP_TRY(fit_trend(fit, x, options ? options->held : NULL, error));
  const bool trend_converged = fit->converged;
  fit->converged = true;
  STP_TRY(method->fit(fit, x, run, error));
  fit->converged = fit->converged && trend_converged;
  set_level(fit, trend_converged);
  return STP_OK;
}

@ For a Poisson process the first step is the whole of maximum likelihood, and
the method has nothing to add.

@c
static bool is_poisson(const stp_model *m)
{
  return m->kind->poisson;
}
@#
static stp_status nothing_more(stp_fit *fit, const stp_pattern *x,
  const stp_run *run, stp_error *error)
{
  (void) fit, (void) x, (void) run, (void) error;
  return STP_OK;
}
@#
const stp_method stp_poisson_likelihood = {
  .name = "likelihood", .meaning = "maximum likelihood",
  .needs = "a Poisson process", .reads = "", .preference = 100,
  .suits = is_poisson, .fit = nothing_more};
