/* Models with a known pair correlation, for the suites. */
#ifndef MODELS_H
#define MODELS_H
#include "model.h"
#include "trends.h"

stp_model thomas_of(const stp_space *space, double kappa, double scale);
stp_model lgcp_of(const stp_space *space, double variance, double scale);
#endif
