#include "rose.h"
#include "polygon.h"
#include "support.h"

Test(rose, only_length_in_the_window_counts)
{
  stp_point outer[] = {{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {0, 4, 0}};
  stp_point hole[] = {{1, 1, 0}, {3, 1, 0}, {3, 2, 0}, {1, 2, 0}};
  const stp_ring rings[] = {{4, outer}, {4, hole}};
  stp_window *w;
  ASSERT_OK(stp_polygon(rings, 2, &w, &error));
  stp_segment segment[] = {
      {{2, -5, 0}, {2, 3, 0}},     /* north, over the hole: 2 inside */
      {{0.5, 3, 0}, {0.5, 2, 0}},  /* south: 1 */
      {{9, 3, 0}, {3.5, 3, 0}},    /* west: a half */
      {{1, 3, 0}, {2, 4, 0}},      /* north-east */
      {{5, 0.5, 0}, {6, 0.5, 0}},  /* outside, though its line hits */
      {{3, 3.5, 0}, {3, 3.5, 0}}}; /* a point */
  const stp_segments list = {6, 6, segment};
  const double length[] = {3, 0.5, sqrt(2)};
  stp_petal petal[3];
  ASSERT_OK(stp_estimate_rose(w, &list, 3, petal, &error));
  for (size_t k = 0; k < 3; k++) {
    ASSERT_CLOSE(petal[k].lambda, length[k] / 14, 1e-12);
    ASSERT_NEAR(petal[k].from, (double)k * M_PI / 3, 1e-12);
    ASSERT_NEAR(petal[k].to, (double)(k + 1) * M_PI / 3, 1e-12);
  }
  ASSERT_OK(stp_estimate_rose(w, &list, 1, petal, &error));
  ASSERT_CLOSE(petal[0].lambda, (3.5 + sqrt(2)) / 14, 1e-12);
  ASSERT_REFUSED(stp_estimate_rose(w, &list, 0, petal, &error), "petal");
  stp_window_free(w);
}
