#include "fourier.h"
#include "support.h"
#include <stdlib.h>

Test(fourier, convolution_is_the_plain_circular_sum)
{
  enum { NX = 10, NY = 3, CELLS = NX * NY };
  stp_fourier f;
  ASSERT_OK(stp_fourier_plan(NX, NY, &f, &error));
  double *a = stp_fourier_array(&f, NULL), *k = stp_fourier_array(&f, NULL);
  double signal[CELLS], kernel[CELLS];
  stp_random random = stp_stream(1, 0);
  for (size_t c = 0; c < CELLS; c++) {
    a[c / NX * f.stride + c % NX] = signal[c] = stp_normal(&random);
    k[c / NX * f.stride + c % NX] = kernel[c] = stp_normal(&random);
  }
  stp_fourier_forward(&f, k);
  stp_fourier_convolve(&f, a, k);
  for (size_t c = 0; c < CELLS; c++) {
    double sum = 0;
    for (size_t d = 0; d < CELLS; d++)
      sum += signal[d] * kernel[(NY + c / NX - d / NX) % NY * NX +
                                (NX + c % NX - d % NX) % NX];
    ASSERT_NEAR(a[c / NX * f.stride + c % NX], sum, 1e-13);
  }
  free(a);
  free(k);
  stp_fourier_free(&f);
}

Test(fourier, a_huge_transform_is_refused)
{
  stp_fourier f;
  ASSERT_REFUSED(stp_fourier_plan(1000000, 1000000, &f, &error), "limit");
}
