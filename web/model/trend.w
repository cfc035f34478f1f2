@* Trends. An intensity must be positive, and it is natural to let influences on
it multiply. So we model its logarithm, as a linear combination
\[ \log\rho(u)=z(u)^\T\beta=\beta_0+\beta_1z_1(u)+\dots+\beta_{p-1}z_{p-1}(u) \]
of known \emph{terms}~$z_k$. A term is a product of powers of coordinates and of
\emph{covariates}, which are maps such as of height or soil, given as rasters. A
\emph{trend} is a list of terms, read from a formula such as
\texttt{x + y + x*y + elev}, together with the \emph{coefficients}~$\beta$.
@^trend@>@^covariate@>@^log-linear model@>

A new trend has coefficients zero, of which the first is called
\texttt{intercept}, and keeps its own copy of each covariate that it uses. The
formula \texttt{1} gives a constant trend. Where a covariate has no value, the
intensity is NaN. A surface borrows its trend.

@(trend.h@>=
#ifndef STP_TREND_H
#define STP_TREND_H
#include "limit.h"
#include "window.h"
@#
typedef struct stp_covariate {
  const char *name;
  stp_raster raster;
} stp_covariate;
typedef struct stp_trend stp_trend;
@#
stp_status stp_trend_parse(const char *formula, const stp_space *space,
  const stp_covariate *covariates, size_t count, stp_trend **trend,
  stp_error *error);
stp_status stp_trend_copy(const stp_trend *trend, stp_trend **copy,
  stp_error *error);
void stp_trend_free(stp_trend *trend);
@<Questions to ask of a trend@>@;
#endif

@ A trend has at most |STP_MAX_TERMS| coefficients, so that an array for its
terms can stand on the stack. |stp_trend_check| asks whether it has a value all
over a window.

@<Questions to ask of a trend@>=
size_t stp_trend_size(const stp_trend *trend);
const char *stp_trend_name(const stp_trend *trend, size_t k);
double stp_trend_coefficient(const stp_trend *trend, size_t k);
void stp_trend_set(stp_trend *trend, size_t k, double value);
void stp_trend_terms(const stp_trend *trend, stp_point u, double *z);
double stp_trend_log_intensity(const stp_trend *trend, stp_point u);
double stp_trend_intensity(const stp_trend *trend, stp_point u);
stp_surface stp_trend_surface(const stp_trend *trend);
const char *stp_trend_formula(const stp_trend *trend);
const stp_covariate *stp_trend_covariates(const stp_trend *trend,
  size_t *count);
stp_status stp_trend_check(const stp_trend *trend, const stp_window *w,
  stp_error *error);

@ A simulation study copies a trend for every replicate, and rasters are large.
So all that never changes is shared among the copies, and freed with the last.
The variables are numbered with the coordinates first.

@(trend-private.h@>=
#ifndef STP_TREND_PRIVATE_H
#define STP_TREND_PRIVATE_H
#include "formula-private.h"
#include "trend.h"
@#
#define STP_MAX_VARIABLES (3 + STP_MAX_TERMS)
typedef struct stp_trend_form {
  size_t users;
  const stp_space *space;
  char *text;
  stp_formula formula;
  size_t coordinates, covariates;
  stp_covariate covariate[STP_MAX_TERMS];
} stp_trend_form;
struct stp_trend {
  stp_trend_form *form;
  double beta[STP_MAX_TERMS];
};
void stp_trend_long_terms(const stp_trend *trend, stp_point u, long double *z);
bool stp_trend_has_coordinates(const stp_trend *trend);
#endif

@ Coefficients are in the user's own coordinates, and that has a price. A
northing in Denmark is about $6\times10^6$ metres. A cubic that rises by~1 across
a town is there the sum of terms as large as $10^{11}$, and in double precision
only five digits would survive their cancellation. We form the terms and their
sum in |long double|, which keeps at least three more on the processors that we
build for.
@^cancellation@>

@c
#include "trend-private.h"
#include "memory.h"
#include <math.h>
#include <string.h>
@#
void stp_trend_long_terms(const stp_trend *trend, stp_point u, long double *z)
{
  const stp_trend_form *form = trend->form;
  double value[STP_MAX_VARIABLES];
  value[0] = u.x, value[1] = u.y, value[2] = u.z;
  for (size_t j = 0; j < form->covariates; j++)
    value[form->coordinates + j] = stp_raster_at(&form->covariate[j].raster, u);
  for (size_t k = 0; k < form->formula.size; k++) {
    const stp_term *term = &form->formula.term[k];
    long double product = 1;
    for (size_t i = 0; i < term->degree; i++) product *= value[term->factor[i]];
    z[k] = product;
  }
}
@#
double stp_trend_log_intensity(const stp_trend *trend, stp_point u)
{
  long double z[STP_MAX_TERMS], sum = 0;
  stp_trend_long_terms(trend, u, z);
  for (size_t k = 0; k < stp_trend_size(trend); k++)
    sum += trend->beta[k] * z[k];
  return (double) sum;
}

@ The other values follow from these two.

@c
void stp_trend_terms(const stp_trend *trend, stp_point u, double *z)
{
  long double exact[STP_MAX_TERMS];
  stp_trend_long_terms(trend, u, exact);
  for (size_t k = 0; k < stp_trend_size(trend); k++) z[k] = (double) exact[k];
}
@#
double stp_trend_intensity(const stp_trend *trend, stp_point u)
{
  return exp(stp_trend_log_intensity(trend, u));
}
@#
static double intensity_at(stp_point u, const void *trend)
{
  return stp_trend_intensity(trend, u);
}
@#
stp_surface stp_trend_surface(const stp_trend *trend)
{
  const stp_surface rho = {intensity_at, trend};
  return rho;
}

@ Coefficients are known by number, and have names for people to use.

@c
size_t stp_trend_size(const stp_trend *trend)
{
  return trend->form->formula.size;
}
@#
const char *stp_trend_name(const stp_trend *trend, size_t k)
{
  return trend->form->formula.term[k].name;
}
@#
double stp_trend_coefficient(const stp_trend *trend, size_t k)
{
  return trend->beta[k];
}
@#
void stp_trend_set(stp_trend *trend, size_t k, double value)
{
  trend->beta[k] = value;
}

@ With the formula and the covariates, a trend can be saved and made again. One
that mentions no coordinate is constant on the cells of its rasters.

@c
bool stp_trend_has_coordinates(const stp_trend *trend)
{
  const stp_trend_form *form = trend->form;
  for (size_t k = 1; k < form->formula.size; k++)
    if (form->formula.term[k].factor[0] < form->coordinates) return true;
  return false;
}
@#
const char *stp_trend_formula(const stp_trend *trend)
{
  return trend->form->text;
}
@#
const stp_covariate *stp_trend_covariates(const stp_trend *trend, size_t *count)
{
  *count = trend->form->covariates;
  return trend->form->covariate;
}

@ Before the formula is read, each name must mean one thing. In the plane
\texttt{z} is free for a covariate to take.

@c
static stp_status name_variables(const stp_trend_form *form,
  const stp_covariate *given, size_t count, const char **name, stp_error *error)
{
  STP_TRY(stp_check_limit((double) count, STP_MAX_TERMS, "covariates", error));
  name[0] = "x", name[1] = "y", name[2] = "z";
  for (size_t j = 0; j < count; j++) {
    bool taken = !strcmp(given[j].name, "intercept");
    for (size_t v = 0; v < form->coordinates + j; v++)
      taken = taken || !strcmp(given[j].name, name[v]);
    if (taken) return stp_fail(error, STP_BAD_ARGUMENT,
      "the name of the covariate '%s' is already in use", given[j].name);
    if (given[j].raster.grid.space != form->space)
      return stp_fail(error, STP_BAD_ARGUMENT,
        "the covariate '%s' is not on the %s", given[j].name,
        form->space->name);
    name[form->coordinates + j] = given[j].name;
  }
  return STP_OK;
}

@ A covariate that no term mentions is not kept, and its gaps do no harm. One
that is kept moves down to the first free number, so the factors of each term
stay in order.

@c
static bool renumber(stp_formula *formula, size_t from, size_t to)
{
  bool used = false;
  for (size_t k = 0; k < formula->size; k++)
    for (size_t i = 0; i < formula->term[k].degree; i++)
      if (formula->term[k].factor[i] == from) {
        formula->term[k].factor[i] = to;
        used = true;
      }
  return used;
}

@ An infinite value, such as the logarithm of a zero distance, is no more use
than a missing one, and becomes one in our copy.

@c
static stp_status keep(stp_trend_form *form, const stp_covariate *given,
  stp_error *error)
{
  stp_covariate *own = &form->covariate[form->covariates++];
  const stp_grid *grid = &given->raster.grid;
  own->name = stp_duplicate_text(given->name, error);
  if (!own->name) return STP_NO_MEMORY;
  STP_TRY(stp_raster_make(grid, &own->raster, error));
  for (size_t k = 0; k < grid->nx * grid->ny; k++) {
    const double value = given->raster.value[k];
    own->raster.value[k] = isfinite(value) ? value : NAN;
  }
  return STP_OK;
}
@#
static stp_status fill(stp_trend_form *form, const char *formula,
  const stp_covariate *given, size_t count, stp_error *error)
{
  const char *name[STP_MAX_VARIABLES];
  const size_t first = form->coordinates;
  STP_TRY(name_variables(form, given, count, name, error));
  STP_TRY(
    stp_formula_read(formula, name, first + count, &form->formula, error));
  for (size_t j = 0; j < count; j++)
    if (renumber(&form->formula, first + j, first + form->covariates))
      STP_TRY(keep(form, &given[j], error));
  form->text = stp_duplicate_text(formula, error);
  return form->text ? STP_OK : STP_NO_MEMORY;
}

@ A trend is born as the first user of its form.

@c
stp_status stp_trend_parse(const char *formula, const stp_space *space,
  const stp_covariate *covariates, size_t count, stp_trend **trend,
  stp_error *error)
{
  stp_trend *made = stp_allocate(1, sizeof *made, error);
  stp_status status = STP_NO_MEMORY;
  if (made) made->form = stp_allocate(1, sizeof *made->form, error);
  if (made && made->form) {
    made->form->users = 1;
    made->form->space = space;
    made->form->coordinates = (size_t) space->dimension;
    status = fill(made->form, formula, covariates, count, error);
  }
  if (status) stp_trend_free(made);
  *trend = status ? NULL : made;
  return status;
}

@ Copies are made and freed on many threads at once, so the count of users is
changed in one indivisible step.

@c
stp_status stp_trend_copy(const stp_trend *trend, stp_trend **copy,
  stp_error *error)
{
  *copy = stp_duplicate(trend, 1, sizeof *trend, error);
  if (!*copy) return STP_NO_MEMORY;
  __atomic_add_fetch(&trend->form->users, 1, __ATOMIC_RELAXED);
  return STP_OK;
}
@#
void stp_trend_free(stp_trend *trend)
{
  stp_trend_form *form = trend ? trend->form : NULL;
  free(trend);
  if (!form || __atomic_sub_fetch(&form->users, 1, __ATOMIC_ACQ_REL)) return;
  for (size_t j = 0; j < form->covariates; j++) {
    free((char *) form->covariate[j].name);
    stp_raster_free(&form->covariate[j].raster);
  }
  stp_formula_free(&form->formula);
  free(form->text);
  free(form);
}

@ A gap in a covariate matters even where there are no points, for the absence
of points is evidence too. We measure the part of the window that has values,
and forgive only what rounding could explain.

@c
static stp_status check_covariate(const stp_covariate *c, const stp_window *w,
  double *area, stp_error *error)
{
  const stp_grid *grid = &c->raster.grid;
  long double known = 0;
  STP_TRY(stp_window_cover(w, grid, area, NULL, error));
  for (size_t k = 0; k < grid->nx * grid->ny; k++)
    if (!isnan(c->raster.value[k])) known += area[k];
  const double missing = 1 - (double) known / w->area;
  if (missing < 1e-7) return STP_OK;
  return stp_fail(error, STP_BAD_DATA, "the covariate '%s' has no value in "
    "%.3g%% of the window; fill its gaps or use a smaller window", c->name,
    100 * missing);
}
@#
stp_status stp_trend_check(const stp_trend *trend, const stp_window *w,
  stp_error *error)
{
  if (trend->form->space != w->space)
    return stp_fail(error, STP_BAD_ARGUMENT, "the trend is on the %s, "
      "the window on the %s", trend->form->space->name, w->space->name);
  for (size_t j = 0; j < trend->form->covariates; j++) {
    const stp_covariate *c = &trend->form->covariate[j];
    double *area =
      stp_allocate(c->raster.grid.nx * c->raster.grid.ny, sizeof *area, error);
    if (!area) return STP_NO_MEMORY;
    const stp_status status = check_covariate(c, w, area, error);
    free(area);
    if (status) return status;
  }
  return STP_OK;
}
