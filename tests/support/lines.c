#include "lines.h"
#include "support.h"

void draw_line_state(const stp_line_problem *problem, stp_line_state *s,
                     stp_random *random)
{
  for (size_t k = 0; k < STP_LINE_PARAMETERS; k++)
    s->value[k] =
        stp_gamma(random, problem->prior[k].shape, problem->prior[k].scale);
  s->lines.n = 0;
  ASSERT_OK(stp_add_lines_between(
      &s->lines, problem->disc.centre, 0,
      problem->disc.radius + s->value[STP_LINE_RADIUS],
      stp_isotropic_rose(s->value[STP_LINE_LAMBDA]), random, &error));
}

void draw_line_data(const stp_line_state *s, stp_pattern *x, stp_random *random)
{
  x->n = 0;
  if (stp_add_points_on_lines(x, &s->lines, s->value, random, NULL))
    cr_assert_fail("the points could not be drawn");
}
