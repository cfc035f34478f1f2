#include "trends.h"
#include "polygon.h"

static stp_trend *with(stp_trend *trend, const double *beta)
{
  for (size_t k = 0; beta && k < stp_trend_size(trend); k++)
    stp_trend_set(trend, k, beta[k]);
  return trend;
}

stp_trend *trend_of(const char *formula, const stp_space *space,
                    const double *beta)
{
  stp_trend *trend;
  ASSERT_OK(stp_trend_parse(formula, space, NULL, 0, &trend, &error));
  return with(trend, beta);
}

stp_trend *soil_trend(const char *formula, const double value[4],
                      const double *beta)
{
  double cells[4];
  memcpy(cells, value, sizeof cells);
  const stp_covariate soil = {"soil",
                              {{&stp_plane, {0, 1, 0, 1}, 2, 2}, cells}};
  stp_trend *trend;
  ASSERT_OK(stp_trend_parse(formula, &stp_plane, &soil, 1, &trend, &error));
  return with(trend, beta);
}

stp_window *unit_triangle(void)
{
  stp_point corner[] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
  const stp_ring ring = {3, corner};
  stp_window *w;
  ASSERT_OK(stp_polygon(&ring, 1, &w, &error));
  return w;
}
