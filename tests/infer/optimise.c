#include "optimise.h"
#include "sphere.h"
#include "support.h"
#include "zone.h"

/* Criteria whose optima are known, as functions of log kappa and log scale.
   All are 0 for a Poisson process, whose kappa is infinite. */
static double hump(const stp_model *m, double kappa, double scale)
{
  const double a = log(m->value[0] / kappa), b = log(m->value[1] / scale);
  return 1 / (1 + a * a + a * b + 2 * b * b) / (1 + pow(a / 10, 8));
}

static double one_hump(const stp_model *m, void *unit)
{
  const double u = *(const double *)unit;
  return hump(m, 30 / (u * u), 0.04 * u);
}

static double two_humps(const stp_model *m, void *unused)
{
  (void)unused;
  return fmax(hump(m, 5, 0.1), 1.05 * hump(m, 200, 0.002));
}

static double ridge(const stp_model *m, void *unused)
{
  (void)unused;
  const double a = log(m->value[0] * m->value[1] * m->value[1] / 0.02);
  return 1 / (1 + a * a);
}

static double ever_wider(const stp_model *m, void *unused)
{
  return ridge(m, unused) * m->value[1] / (1 + m->value[1]);
}

static double ever_tighter(const stp_model *m, void *unused)
{
  (void)unused;
  return 1 / (1 + pow(log(m->value[0] / 30), 2)) / (1 + m->value[1]);
}

static double cliff(const stp_model *m, void *unused)
{
  return m->value[1] > 0.2 ? NAN : ever_wider(m, unused);
}

static double nothing(const stp_model *m, void *unused)
{
  (void)m, (void)unused;
  return NAN;
}

static stp_fit blank(const char *name, const stp_window *w)
{
  stp_fit fit = {.window = w, .n = 10000, .converged = true};
  ASSERT_OK(stp_model_named(name, w->space, &fit.model, &error));
  return fit;
}

static bool says(const stp_fit *fit, const char *name, const char *why)
{
  for (size_t k = 0; k < fit->warnings; k++)
    if (strstr(fit->warning[k], name) == fit->warning[k] &&
        strstr(fit->warning[k], why))
      return !fit->converged;
  return false;
}

Test(optimise, finds_a_summit_in_any_units)
{
  for (int k = -1; k <= 1; k++) {
    double unit = pow(1e7, k);
    stp_window *w = rectangle(0, unit, 0, unit);
    const stp_criterion c = {one_hump, &unit, unit / 2000, unit / 4};
    stp_fit fit = blank("thomas", w);
    ASSERT_OK(stp_optimise(&fit, &c, &error));
    cr_assert(fit.converged && fit.warnings == 0);
    ASSERT_CLOSE(fit.model.value[0], 30 / (unit * unit), 1e-6);
    ASSERT_CLOSE(fit.model.value[1], 0.04 * unit, 1e-6);
    stp_window_free(w);
  }
}

/* With b held, a^2 + ab is least at a = -b/2. */
Test(optimise, leaves_a_held_value_alone)
{
  double unit = 1;
  stp_window *w = rectangle(0, 1, 0, 1);
  const stp_criterion c = {one_hump, &unit, 0.0005, 0.25};
  stp_fit fit = blank("thomas", w);
  fit.model.value[1] = 0.16, fit.held[1] = true;
  ASSERT_OK(stp_optimise(&fit, &c, &error));
  cr_assert(fit.converged && fit.model.value[1] == 0.16);
  ASSERT_CLOSE(fit.model.value[0], 15, 1e-5);
  cr_assert(stp_has_free_structure(&fit));
  fit.held[0] = true;
  cr_assert(!stp_has_free_structure(&fit));
  stp_window_free(w);
}

Test(optimise, takes_the_higher_of_two_summits)
{
  stp_window *w = rectangle(0, 1, 0, 1);
  const stp_criterion c = {two_humps, NULL, 0.0005, 0.25};
  stp_fit fit = blank("thomas", w);
  ASSERT_OK(stp_optimise(&fit, &c, &error));
  ASSERT_CLOSE(fit.model.value[1], 0.002, 1e-5);
  stp_window_free(w);
}

Test(optimise, says_which_parameter_is_not_identified_and_why)
{
  const struct {
    double (*value)(const stp_model *, void *);
    const char *why;
    size_t warnings;
  } each[] = {{ridge, "half or twice", 2},
              {ever_tighter, "towards zero", 1},
              {ever_wider, "towards infinity", 2},
              {cliff, "bound of what can be computed", 1}};
  stp_window *w = rectangle(0, 1, 0, 1);
  for (size_t k = 0; k < sizeof each / sizeof *each; k++) {
    const stp_criterion c = {each[k].value, NULL, 0.0005, 0.25};
    stp_fit fit = blank("thomas", w);
    ASSERT_OK(stp_optimise(&fit, &c, &error));
    cr_expect(says(&fit, "scale", each[k].why), "case %zu", k);
    cr_expect_eq(fit.warnings, each[k].warnings, "case %zu", k);
    stp_fit_free(&fit);
  }
  stp_window_free(w);
}

Test(optimise, a_bound_is_respected_and_is_no_estimate)
{
  stp_window *w;
  ASSERT_OK(stp_whole_sphere(&w, &error));
  const stp_criterion c = {ever_wider, NULL, 0.002, 1};
  stp_fit fit = blank("matern-cluster", w);
  ASSERT_OK(stp_optimise(&fit, &c, &error));
  cr_assert(says(&fit, "scale", "upper bound"));
  cr_assert(fit.model.value[1] <= M_PI && fit.model.value[1] > 3.14);
  stp_fit_free(&fit);
  stp_window_free(w);
}

Test(optimise, a_few_points_cannot_show_weak_clusters)
{
  double unit = 1;
  stp_window *w = rectangle(0, 1, 0, 1);
  stp_criterion c = {one_hump, &unit, 0.0005, 0.25};
  stp_fit fit = blank("thomas", w);
  fit.n = 10;
  ASSERT_OK(stp_optimise(&fit, &c, &error));
  cr_assert(says(&fit, "kappa", "too weak"));
  stp_fit_free(&fit);
  fit = blank("thomas", w);
  c.value = nothing;
  ASSERT_REFUSED(stp_optimise(&fit, &c, &error), "cannot be computed");
  stp_window_free(w);
}

/* The multiquadric's scale must be less than 1, and 1 itself is refused. */
static double near_one(const stp_model *m, void *unused)
{
  const double a = log(stp_model_get(m, "variance") / 2),
               b = log((1 - stp_model_get(m, "scale")) / 0.001);
  (void)unused;
  return 1 / (1 + a * a + b * b);
}

Test(optimise, a_summit_near_a_bound_is_an_estimate)
{
  stp_window *w;
  ASSERT_OK(stp_whole_sphere(&w, &error));
  const stp_criterion c = {near_one, NULL, 0.002, 1};
  stp_fit fit = blank("lgcp", w);
  strcpy(fit.model.settings.covariance, "multiquadric");
  ASSERT_OK(stp_model_set(&fit.model, "shape", 1, &error));
  fit.held[stp_model_find(&fit.model, "shape")] = true;
  ASSERT_OK(stp_optimise(&fit, &c, &error));
  cr_assert(fit.converged);
  ASSERT_NEAR(stp_model_get(&fit.model, "scale"), 0.999, 1e-6);
  stp_window_free(w);
}
