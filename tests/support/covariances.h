/* Covariances for the suites. */
#ifndef COVARIANCES_H
#define COVARIANCES_H
#include "covariance.h"
#include "support.h"

static inline stp_covariance covariance(const char *name, double variance,
                                        double scale, double shape)
{
  stp_covariance c;
  ASSERT_OK(stp_covariance_named(name, &c, &error));
  c.variance = variance, c.scale = scale, c.shape = shape;
  return c;
}
#endif
