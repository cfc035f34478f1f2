/* What the suites share. */
#ifndef SUPPORT_H
#define SUPPORT_H
#include "pattern.h"
#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

/* The call, which must name `&error`, succeeds. */
#define ASSERT_OK(call)                                                        \
  do {                                                                         \
    stp_error error = {0};                                                     \
    const stp_status outcome = (call);                                         \
    cr_assert(outcome == STP_OK, "%s: %s", #call, error.message);              \
  } while (0)

/* The call, which must name `&error`, fails with a message that holds text. */
#define ASSERT_REFUSED(call, text)                                             \
  do {                                                                         \
    stp_error error = {0};                                                     \
    const stp_status outcome = (call);                                         \
    cr_assert(outcome != STP_OK, "%s succeeded", #call);                       \
    cr_assert(strstr(error.message, text), "\"%s\" lacks \"%s\"",              \
              error.message, text);                                            \
  } while (0)

/* Within an absolute tolerance, and within a relative one. NaN fails both. */
#define ASSERT_NEAR(got, want, tolerance)                                      \
  assert_near(got, want, tolerance, #got, __FILE__, __LINE__)
#define ASSERT_CLOSE(got, want, tolerance)                                     \
  assert_near(got, want, fabs((double)(want)) * (tolerance), #got, __FILE__,   \
              __LINE__)
void assert_near(double got, double want, double tolerance, const char *what,
                 const char *file, int line);

/* A rectangle, and n uniform points in a window. The caller frees them. */
stp_window *rectangle(double x0, double x1, double y0, double y1);
stp_pattern scatter(const stp_window *w, size_t n, uint64_t seed);

/* A copy of a planar pattern, scaled and then shifted into the window w. */
stp_pattern in_other_units(const stp_pattern *x, double scale, double dx,
                           double dy, const stp_window *w);
#endif
