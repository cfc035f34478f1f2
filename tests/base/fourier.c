#include "fourier.h"
#include "support.h"
#include <stdlib.h>

Test(fourier, autocorrelation_is_the_plain_circular_sum)
{
  enum { NX = 10, NY = 3, CELLS = NX * NY };
  stp_fourier f;
  ASSERT_OK(stp_fourier_plan(NX, NY, &f, &error));
  double *a = stp_fourier_array(&f, NULL), signal[CELLS];
  stp_random random = stp_stream(1, 0);
  for (size_t c = 0; c < CELLS; c++)
    a[c / NX * f.stride + c % NX] = signal[c] = stp_normal(&random);
  stp_fourier_autocorrelate(&f, a);
  for (size_t h = 0; h < CELLS; h++) {
    double sum = 0;
    for (size_t c = 0; c < CELLS; c++)
      sum += signal[c] * signal[(c / NX + h / NX) % NY * NX + (c + h) % NX];
    ASSERT_NEAR(a[h / NX * f.stride + h % NX] / CELLS, sum, 1e-13);
  }
  free(a);
  stp_fourier_free(&f);
}

Test(fourier, a_huge_transform_is_refused)
{
  stp_fourier f;
  ASSERT_REFUSED(stp_fourier_plan(1000000, 1000000, &f, &error), "limit");
}
