#include "pairs.h"
#include "support.h"

Test(many_pairs, more_than_32_bits_can_count)
{
  const double r = 2;
  stp_window *w = rectangle(0, 1, 0, 1);
  stp_pattern x = scatter(w, 66000, 1);
  stp_bins bins;
  stp_pair_total total;
  ASSERT_OK(stp_bins_make(&r, 1, &bins, &error));
  ASSERT_OK(stp_sum_pairs(&x, &bins, NULL, &total, NULL, &error));
  cr_assert(total.weight == 66000.0 * 65999);
  stp_bins_free(&bins);
  stp_pattern_free(&x);
  stp_window_free(w);
}
