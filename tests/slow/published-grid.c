/* Quasi-likelihood for 10,604 galaxies on the 6,144 cells of Faerk (2017). The
   expected values come from plain R code for the definition. The counts are
   spread evenly here, so both forms estimate the exact intercept, and the
   variance by rows is taken at that and not at the published one. */
#include "models.h"
#include "quasi.h"
#include "sphere.h"

enum { SIDE = 32, CELLS = 6 * SIDE * SIDE };

static double warp(double step)
{
  const double s = step / SIDE;
  return s >= 0.5 ? (4 * s * s - 1) / 3 : (1 - 4 * (1 - s) * (1 - s)) / 3;
}

/* The solid angle of the rectangle from the face's centre to a corner. */
static double corner(double i, double j)
{
  const double u = warp(i), v = warp(j);
  return atan(u * v / sqrt(1 + u * u + v * v));
}

static stp_node node_of(int k)
{
  const int face = k / (SIDE * SIDE), i = k % SIDE, j = k / SIDE % SIDE;
  const double c[] = {face < 3 ? 1 : -1, warp(i + 0.5), warp(j + 0.5)};
  const double r = sqrt(1 + c[1] * c[1] + c[2] * c[2]);
  return (stp_node){
      {c[face % 3] / r, c[(face + 1) % 3] / r, c[(face + 2) % 3] / r},
      corner(i + 1, j + 1) - corner(i, j + 1) - corner(i + 1, j) +
          corner(i, j)};
}

/* Scaling rows by mu is the right system for z / mu, with its answer scaled. */
static stp_status by_rows(stp_operator *G, const double *mu, size_t columns,
                          const double *z, double *phi, double tolerance,
                          stp_error *error)
{
  double scaled[CELLS];
  for (int i = 0; i < CELLS; i++)
    scaled[i] = z[i] / mu[i], phi[i] /= mu[i];
  STP_TRY(
      stp_solve_by_gradients(G, mu, columns, scaled, phi, tolerance, error));
  for (int i = 0; i < CELLS; i++)
    phi[i] *= mu[i];
  return STP_OK;
}

Test(published_grid, columns_give_the_exact_variance_and_rows_do_not)
{
  const stp_model m = lgcp_of(&stp_sphere, 4, 0.5);
  static stp_node node[CELLS];
  static double count[CELLS];
  stp_cells c = {.rule = {CELLS, CELLS, node}, .count = count};
  for (int k = 0; k < CELLS; k++) {
    node[k] = node_of(k);
    count[k] = 10604 * node[k].weight / (4 * M_PI);
  }
  ASSERT_OK(stp_dense_operator(&m, &c.rule, &c.G, &error));
  for (int rows = 0; rows < 2; rows++) {
    const double start[] = {10};
    stp_trend *t = trend_of("1", &stp_sphere, start);
    stp_quasi q;
    ASSERT_OK(stp_quasi_score(&c, rows ? by_rows : stp_solve_by_gradients, 1e-7,
                              t, NULL, &q, NULL, &error));
    ASSERT_NEAR(stp_trend_coefficient(t, 0), 6.737962, 1e-4);
    ASSERT_CLOSE(pow(q.standard_error[0], 2), rows ? 1.14471 : 0.937996,
                 rows ? 1e-2 : 1e-5);
    stp_trend_free(t);
  }
  stp_operator_free(&c.G);
}
