/* Simulation-based calibration of the whole hidden-line fit: draw parameters
   from the priors and data from them, fit, and see where the truth falls. */
#include "fitting.h"
#include "lines.h"
#include "parallel.h"
#include "support.h"
#include <gsl/gsl_cdf.h>
#include <stdio.h>

enum { TRIALS = 400, BINS = 8, PARAMETERS = STP_LINE_PARAMETERS };

typedef struct trial {
  stp_pattern x;
  double truth[PARAMETERS];
  size_t bin[PARAMETERS];
  bool covered[PARAMETERS];
} trial;

static const stp_prior priors[PARAMETERS] = {
    {6, 0.8}, {8, 2}, {3, 4}, {6, 0.004}};

static void place_truth(trial *t, const stp_fit *fit, size_t p)
{
  const stp_finding *interval =
      stp_fit_finding(fit, "intervals", fit->model.kind->parameter[p].name);
  const size_t draws = fit->model.settings.draws;
  size_t below = 0;
  for (size_t d = 0; d < draws; d++)
    below += fit->draw[d].value[p] < t->truth[p];
  t->bin[p] = below * BINS / (draws + 1);
  t->covered[p] =
      interval->value[0] <= t->truth[p] && t->truth[p] <= interval->value[1];
}

static stp_status fit_trial(size_t k, void *trials, stp_error *error)
{
  trial *t = (trial *)trials + k;
  stp_fit_options options = {.iterations = 1250, .seed = 1000 + k};
  memcpy(options.prior, priors, sizeof priors);
  stp_model m;
  stp_fit fit;
  STP_TRY(stp_model_named("line-cox", &stp_plane, &m, error));
  const stp_status status =
      stp_fit_model(&m, &t->x, &options, &fit, NULL, error);
  for (size_t p = 0; p < PARAMETERS && !status; p++)
    place_truth(t, &fit, p);
  stp_fit_free(&fit);
  return status;
}

static void judge(const trial *trials, size_t p)
{
  double count[BINS] = {0}, covered = 0, chi_squared = 0;
  for (size_t k = 0; k < TRIALS; k++) {
    count[trials[k].bin[p]]++;
    covered += trials[k].covered[p] / (double)TRIALS;
  }
  for (size_t b = 0; b < BINS; b++)
    chi_squared += pow(count[b] - 1.0 * TRIALS / BINS, 2) * BINS / TRIALS;
  printf("%-10s covered %.3f, ranks uniform with p = %.3f\n",
         stp_line_cox_kind.parameter[p].name, covered,
         gsl_cdf_chisq_Q(chi_squared, BINS - 1));
  ASSERT_NEAR(covered, 0.95, 3.5 * sqrt(0.95 * 0.05 / TRIALS));
  cr_assert(gsl_cdf_chisq_Q(chi_squared, BINS - 1) > 2e-4);
}

Test(calibration, intervals_for_hidden_lines_cover_as_they_claim)
{
  static trial trials[TRIALS];
  stp_window *w = rectangle(0, 1, 0, 1);
  const stp_pattern empty = {.window = w};
  stp_line_problem problem = stp_line_problem_of(&empty);
  memcpy(problem.prior, priors, sizeof priors);
  stp_line_state s = {0};
  for (size_t k = 0; k < TRIALS; k++) {
    stp_random random = stp_stream(1, k);
    trials[k].x = empty;
    while (trials[k].x.n < 2) {
      draw_line_state(&problem, &s, &random);
      draw_line_data(&s, &trials[k].x, &random);
    }
    memcpy(trials[k].truth, s.value, sizeof s.value);
  }
  ASSERT_OK(stp_parallel(TRIALS, fit_trial, trials, NULL, NULL, &error));
  for (size_t p = 0; p < PARAMETERS; p++)
    judge(trials, p);
  for (size_t k = 0; k < TRIALS; k++)
    stp_pattern_free(&trials[k].x);
  stp_lines_free(&s.lines);
  stp_window_free(w);
}
