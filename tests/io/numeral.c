/* Numerals, against the C library's printf and strtod. */
#include "numeral.h"
#include "support.h"
#include <float.h>
#include <stdlib.h>

/* Any bits; an ordinary size; a short decimal; a power of two or a neighbour.
 */
static double specimen(stp_random *random, int k)
{
  const uint64_t bits = stp_random_bits(random);
  double x;
  memcpy(&x, &bits, sizeof x);
  if (k % 4 == 0 && isfinite(x))
    return x;
  if (k % 4 == 1)
    return pow(10, 24 * stp_uniform(random) - 7);
  if (k % 4 == 2)
    return (double)(bits % 100000000) / pow(10, (double)(bits >> 60));
  x = ldexp(1, (int)(bits % 90) - 30);
  return bits >> 63 ? x : nextafter(x, bits >> 62 ? 0 : INFINITY);
}

static int significant_digits(const char *text)
{
  int n = 0, counted = 0;
  for (text += strspn(text, "-0."); *text && *text != 'e'; text++) {
    n += *text != '.';
    if (*text > '0')
      counted = n;
  }
  return counted;
}

Test(numeral, exact_reads_back_and_nothing_shorter_does)
{
  stp_random random = stp_stream(1, 1);
  for (int k = 0; k < 100000; k++) {
    const double x = specimen(&random, k);
    char text[STP_NUMERAL_SIZE], shorter[40];
    const size_t length = stp_format_exact(x, text);
    const int n = significant_digits(text);
    snprintf(shorter, sizeof shorter, "%.*e", n - 2, x);
    if (length != strlen(text) || strtod(text, NULL) != x ||
        (n > 1 && strtod(shorter, NULL) == x))
      cr_assert_fail("%a became %s", x, text);
  }
}

Test(numeral, ten_digits_are_within_half_a_unit)
{
  stp_random random = stp_stream(1, 2);
  for (int k = 0; k < 100000; k++) {
    const double x = specimen(&random, k);
    char text[STP_NUMERAL_SIZE];
    stp_format_number(x, text);
    const long double unit = powl(10, floorl(log10l(fabsl(x))) - 9);
    if (significant_digits(text) > 10 ||
        !(fabsl(strtold(text, NULL) - x) <= 0.50001 * unit))
      cr_assert_fail("%.17g became %s", x, text);
  }
}

Test(numeral, spelling)
{
  const struct {
    double x;
    const char *rounded, *exact;
  } cases[] = {{0, "0", "0"},
               {-0.0, "0", "0"},
               {NAN, "NA", "NA"},
               {-INFINITY, "-Inf", "-Inf"},
               {-1500, "-1500", "-1500"},
               {0.1 + 0.2, "0.3", "0.30000000000000004"},
               {0.00012, "0.00012", "0.00012"},
               {1.5e-5, "1.5e-05", "1.5e-05"},
               {9.99999999996, "10", "9.99999999996"},
               {6200000.1234, "6200000.123", "6200000.1234"},
               {1e15, "1e+15", "1e+15"},
               {DBL_TRUE_MIN, "4.940656458e-324", "5e-324"},
               {-DBL_MAX, "-1.797693135e+308", "-1.7976931348623157e+308"}};
  for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
    char text[STP_NUMERAL_SIZE];
    stp_format_number(cases[k].x, text);
    cr_expect_str_eq(text, cases[k].rounded);
    stp_format_exact(cases[k].x, text);
    cr_expect_str_eq(text, cases[k].exact);
  }
}
