@* Limits. An intensity typed per square metre for a window measured in
kilometres, or the other way about, is wrong by a factor of a million. The kind
answer is an immediate refusal, not an hour of swapping. These limits lie well
above any use that we know of, and every one is tested before the memory it
guards is asked for.
@^limits@>

@(limit.h@>=
#ifndef STP_LIMIT_H
#define STP_LIMIT_H
#include "status.h"
@#
#define STP_MAX_POINTS 100000000 /* in one pattern */
#define STP_MAX_VERTICES 10000000 /* in one window */
#define STP_MAX_CELLS 100000000 /* in one grid */
#define STP_MAX_REPLICATES 10000000 /* in one run */
#define STP_MAX_DISTANCES 1000000 /* on one curve */
#define STP_MAX_TERMS 64 /* in one trend, with the intercept */
#define STP_MAX_DEGREE 8 /* of one term */
#define STP_MAX_THREADS 1024
@#
stp_status stp_check_limit(double amount, double limit, const char *things,
  stp_error *error);
#endif

@ The amount is a |double| because it is often an expectation, or a product that
no integer would hold. The test is written so that it also refuses NaN.

@c
#include "limit.h"
@#
stp_status stp_check_limit(double amount, double limit, const char *things,
  stp_error *error)
{
  if (amount <= limit) return STP_OK;
  return stp_fail(error, STP_LIMIT, "%.10g %s would exceed the limit of %.10g",
    amount, things, limit);
}
