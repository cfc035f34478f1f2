@* A cube of unequal cells. \label{sec:cube} \citet{faerk2017} cut the sphere as
the S2 library of spherical geometry does. Put it in a cube, divide each face
into |side| by |side| rectangles, and project them from the centre. The
divisions are equal steps in a variable $s$ from 0 to~1, and the coordinate on
the face is $(4s^2-1)/3$ for $s\ge\frac12$, and symmetrical below. That makes
the areas more nearly equal than even steps would, but the largest is still
about twice the least.
@^S2 grid@>

This chapter and Appendix~\ref{app:replications} both need that grid, so it is
kept in the laboratory. |lab_cube_cells| makes cells for the caller to free,
with the counts of a pattern and a stored matrix. |lab_cube_estimate| fits a
constant log intensity on them, from a given |start|.

@(cube.h@>=
#ifndef LAB_CUBE_H
#define LAB_CUBE_H
#include "laboratory.h"
@#
typedef struct lab_level {
  double beta, variance;
} lab_level;
stp_cells lab_cube_cells(const stp_model *m, const stp_pattern *x, size_t side);
lab_level lab_cube_estimate(stp_cells *c, stp_solver *solve, double start);
stp_solver lab_solve_by_rows;
#endif

@ The rectangle from the centre of a face to its point $(a,b)$ is seen under the
solid angle $\arctan\bigl(ab/\sqrt{1+a^2+b^2}\bigr)$, and four of those make a
cell.

@c
#include "cube.h"
#include "laboratory-private.h"
#include <stdlib.h>
@#
static double warp(double s)
{
  return copysign((4 * pow(fmax(s, 1 - s), 2) - 1) / 3, s - 0.5);
}
@#
static double corner(double s, double t)
{
  const double a = warp(s), b = warp(t);
  return atan(a * b / sqrt(1 + a * a + b * b));
}
@#
static stp_node node_of(size_t k, size_t side)
{
  const size_t face = k / (side * side), i = k % side, j = k / side % side;
  const double h = 1 / (double) side, s = (double) i * h, t = (double) j * h;
  const double c[] = {face < 3 ? 1 : -1, warp(s + h / 2), warp(t + h / 2)};
  const double r = sqrt(1 + c[1] * c[1] + c[2] * c[2]);
  double u[3];
  for (size_t a = 0; a < 3; a++) u[(face + a) % 3] = c[a] / r;
  return (stp_node) {{u[0], u[1], u[2]},
    corner(s + h, t + h) - corner(s, t + h) - corner(s + h, t) + corner(s, t)};
}

@ A point belongs to the face of its largest coordinate.

@c
static size_t step_of(double a, size_t side)
{
  const double s = 0.5 + copysign(sqrt(1 + 3 * fabs(a)) - 1, a) / 2;
  return (size_t) fmin(s * (double) side, (double) side - 1);
}
@#
static size_t cell_of(stp_point point, size_t side)
{
  const double u[] = {point.x, point.y, point.z};
  size_t a = fabs(u[1]) > fabs(u[0]);
  if (fabs(u[2]) > fabs(u[a])) a = 2;
  const size_t face = u[a] > 0 ? a : a + 3;
  return (face * side + step_of(u[(a + 2) % 3] / fabs(u[a]), side)) * side
    + step_of(u[(a + 1) % 3] / fabs(u[a]), side);
}

@ No turn short of a right angle carries this grid to itself, so we store the
matrix.

@c
stp_cells lab_cube_cells(const stp_model *m, const stp_pattern *x, size_t side)
{
  const size_t n = 6 * side * side;
  stp_cells c = {.rule = {n, n, stp_allocate(n, sizeof(stp_node), &lab_error)},
    .count = stp_allocate(n, sizeof(double), &lab_error)};
  if (!c.rule.node || !c.count) lab_stop(1, "%s", lab_error.message);
  for (size_t k = 0; k < n; k++) c.rule.node[k] = node_of(k, side);
  for (size_t i = 0; i < x->n; i++) c.count[cell_of(x->point[i], side)]++;
  lab_check(stp_dense_operator(m, &c.rule, &c.G, &lab_error));
  return c;
}
@#
lab_level lab_cube_estimate(stp_cells *c, stp_solver *solve, double start)
{
  stp_trend *trend;
  stp_quasi q;
  lab_check(stp_trend_parse("1", &stp_sphere, NULL, 0, &trend, &lab_error));
  stp_trend_set(trend, 0, start);
  lab_check(stp_quasi_score(c, solve, 1e-5, trend, NULL, &q, lab_run,
    &lab_error));
  const lab_level level = {q.converged ? stp_trend_coefficient(trend, 0) : NAN,
    pow(q.standard_error[0], 2)};
  stp_trend_free(trend);
  return level;
}

@ The wrong equations need no solver of their own. If $M$ is
$\operatorname{diag}\mu$, then $I+MG=M(I+GM)M^{-1}$: we divide by~$\mu$, solve
the right ones, and multiply again.

@c
stp_status lab_solve_by_rows(stp_operator *G, const double *mu, size_t columns,
  const double *z, double *phi, double tolerance, stp_error *error)
{
  const size_t n = G->n;
  double *scaled = stp_allocate(columns * n, sizeof *scaled, error);
  if (!scaled) return STP_NO_MEMORY;
  for (size_t i = 0; i < columns * n; i++)
    scaled[i] = z[i] / mu[i % n], phi[i] /= mu[i % n];
  const stp_status status =
    stp_solve_by_gradients(G, mu, columns, scaled, phi, tolerance, error);
  for (size_t i = 0; i < columns * n; i++) phi[i] *= mu[i % n];
  free(scaled);
  return status;
}
