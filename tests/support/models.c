#include "models.h"

static stp_model model_of(const char *kind, const stp_space *space,
                          const char *name, double value, double scale)
{
  stp_model m;
  ASSERT_OK(stp_model_named(kind, space, &m, &error));
  ASSERT_OK(stp_model_set(&m, name, value, &error));
  ASSERT_OK(stp_model_set(&m, "scale", scale, &error));
  return m;
}

stp_model thomas_of(const stp_space *space, double kappa, double scale)
{
  return model_of("thomas", space, "kappa", kappa, scale);
}

stp_model lgcp_of(const stp_space *space, double variance, double scale)
{
  return model_of("lgcp", space, "variance", variance, scale);
}
