#include "support.h"
#include "rectangle.h"

void assert_near(double got, double want, double tolerance, const char *what,
                 const char *file, int line)
{
  if (!(fabs(got - want) <= tolerance))
    cr_assert_fail("%s:%d: %s is %.12g, not %.12g within %.3g", file, line,
                   what, got, want, tolerance);
}

stp_window *rectangle(double x0, double x1, double y0, double y1)
{
  stp_window *w = NULL;
  ASSERT_OK(stp_rectangle((stp_box){x0, x1, y0, y1}, &w, &error));
  return w;
}

stp_pattern scatter(const stp_window *w, size_t n, uint64_t seed)
{
  stp_random random = stp_stream(seed, 0);
  stp_pattern x = {.window = w};
  ASSERT_OK(stp_pattern_reserve(&x, n, &error));
  while (x.n < n)
    x.point[x.n++] = stp_uniform_point(w, &random);
  return x;
}

stp_pattern in_other_units(const stp_pattern *x, double scale, double dx,
                           double dy, const stp_window *w)
{
  stp_pattern copy = {.window = w};
  for (size_t i = 0; i < x->n; i++) {
    const stp_point u = x->point[i],
                    v = {dx + scale * u.x, dy + scale * u.y, 0};
    ASSERT_OK(stp_pattern_add(&copy, v, &error));
  }
  return copy;
}
