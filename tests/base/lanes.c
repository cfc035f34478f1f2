#include "lanes-private.h"
#include "support.h"

Test(lanes, the_arcsine_agrees_with_the_c_library)
{
  for (int k = -10000; k <= 10000; k++) {
    const double x = sqrt(0.5) * k / 10000;
    ASSERT_CLOSE(stp_small_asin(x), asin(x), 1e-15);
  }
  ASSERT_CLOSE(stp_small_asin(1e-200), 1e-200, 1e-15);
}
