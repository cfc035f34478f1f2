/* Numbers are read as the C library reads them in the C locale, to the bit. */
#include "decimal-private.h"
#include "support.h"
#include <stdio.h>
#include <stdlib.h>

static void assert_like_strtod(const char *text)
{
  double got;
  const double want = strtod(text, NULL);
  const char *end = stp_scan_number(text, '.', &got);
  if (!end || *end || got != want || !signbit(got) != !signbit(want))
    cr_assert_fail("%s gave %a, not %a", text, got, want);
}

Test(decimal, random_numerals_are_rounded_correctly)
{
  stp_random random = stp_stream(1, 0);
  for (int k = 0; k < 300000; k++) {
    char text[64];
    const size_t digits = 1 + stp_uniform_below(&random, 24);
    const size_t point = stp_uniform_below(&random, digits + 1);
    size_t n = 0;
    for (size_t i = 0; i < digits; i++) {
      if (i == point)
        text[n++] = '.';
      text[n++] = (char)('0' + stp_uniform_below(&random, 10));
    }
    const int range = k % 3 == 0 ? 340 : k % 3 == 1 ? 12 : 0;
    sprintf(text + n, "e%d",
            (int)stp_uniform_below(&random, 2 * (size_t)range + 1) - range);
    assert_like_strtod(text);
  }
}

/* Between 2^50 and 2^51 doubles are 0.25 apart, so these fall on ties. */
Test(decimal, ties_go_to_even_and_near_ties_do_not)
{
  const char *fraction[] = {"124", "125", "126", "374", "375", "376"};
  for (long k = 0; k < 2000; k++)
    for (int j = 0; j < 6; j++) {
      char text[64];
      sprintf(text, "%ld.%s", (1L << 50) + 977 * k, fraction[j]);
      assert_like_strtod(text);
    }
  char text[1100] = "9007199254740993.";
  memset(text + 17, '0', 1000);
  assert_like_strtod(text);
  text[1016] = '1';
  assert_like_strtod(text);
}

Test(decimal, the_extremes)
{
  const char *text[] = {"-0",
                        "0e999999999999",
                        "4.9e-324",
                        "2.4703282292062327e-324",
                        "1e-400",
                        "1.7976931348623157e308",
                        "1e309",
                        "18446744073709551616",
                        "0.000000000000000000000000000123456789",
                        "+.5",
                        "5."};
  for (size_t k = 0; k < sizeof text / sizeof *text; k++)
    assert_like_strtod(text[k]);
}

Test(decimal, thousands_must_be_grouped_regularly)
{
  double v;
  cr_assert(stp_read_numeral("1,234,567.5", '.', &v) && v == 1234567.5);
  cr_assert(stp_read_numeral("\u22121.234,5", ',', &v) && v == -1234.5);
  cr_assert(stp_read_numeral("12\u00a0345,25", ',', &v) && v == 12345.25);
  cr_assert(stp_read_numeral("2'600'000", '.', &v) && v == 2600000);
  const char *wrong[] = {"1,23",  "1,2345", "0,234", "1234,567", "1,234 567",
                         "1.2.3", "0x10",   "inf",   "1e",       "-"};
  for (size_t k = 0; k < sizeof wrong / sizeof *wrong; k++)
    cr_assert_not(stp_read_numeral(wrong[k], '.', &v), "%s", wrong[k]);
}

Test(decimal, a_list_has_just_the_length_asked_for)
{
  double v[2];
  cr_assert(stp_parse_numbers(" 1, -2e1 ", 2, v) && v[0] == 1 && v[1] == -20);
  cr_assert_not(stp_parse_numbers("1", 2, v));
  cr_assert_not(stp_parse_numbers("1,2,", 2, v));
  cr_assert_not(stp_parse_numbers("1,1e999", 2, v));
}
