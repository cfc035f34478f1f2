/* Trends for the suites. The caller frees what it is given. */
#ifndef TRENDS_H
#define TRENDS_H
#include "support.h"
#include "trend.h"

/* A trend in the coordinates, with the coefficients beta unless that is NULL.
 */
stp_trend *trend_of(const char *formula, const stp_space *space,
                    const double *beta);

/* The same in the plane, with the covariate `soil`: 2 by 2 cells over the unit
   square, whose values are given from the bottom left. */
stp_trend *soil_trend(const char *formula, const double value[4],
                      const double *beta);

/* The triangle with corners (0, 0), (1, 0) and (0, 1). */
stp_window *unit_triangle(void);
#endif
