/* Patterns, their restrictions and their duplicates. */
#include "duplicates.h"
#include "sphere.h"
#include "support.h"

static bool same(stp_point u, stp_point v)
{
  return u.x == v.x && u.y == v.y && u.z == v.z;
}

Test(pattern, a_restriction_keeps_the_points_in_the_window_in_order)
{
  stp_window *w = rectangle(0, 2, 0, 1), *left = rectangle(0, 0.5, 0, 1);
  stp_pattern x = scatter(w, 500, 1), part;
  x.point[7].x = 0.5;
  ASSERT_OK(stp_pattern_restrict(&x, left, &part, &error));
  size_t n = 0;
  for (size_t i = 0; i < x.n; i++)
    if (x.point[i].x <= 0.5)
      cr_assert(n < part.n && same(part.point[n++], x.point[i]));
  cr_assert(part.n == n && part.window == left);
  stp_pattern_free(&part);
  const stp_window elsewhere = {.space = &stp_sphere};
  ASSERT_REFUSED(stp_pattern_restrict(&x, &elsewhere, &part, &error), "sphere");
  stp_pattern_free(&x);
  stp_window_free(w);
  stp_window_free(left);
}

Test(pattern, too_many_points_are_refused_before_memory_is_sought)
{
  stp_pattern x = {0};
  ASSERT_REFUSED(stp_pattern_reserve(&x, SIZE_MAX / 2, &error), "limit");
  cr_assert_null(x.point);
}

Test(duplicates, the_first_of_each_kind_survives_as_in_a_plain_search)
{
  for (size_t n = 0; n < 300; n += 1 + n / 4) {
    stp_random random = stp_stream(2, n);
    stp_pattern x = {0};
    stp_point first[300];
    size_t distinct = 0, count;
    for (size_t i = 0; i < n; i++) {
      double c[3];
      for (int k = 0; k < 3; k++) /* zero comes with either sign */
        c[k] = round(4 * stp_uniform(&random) - 2) / 10;
      const stp_point u = {c[0], c[1], c[2]};
      ASSERT_OK(stp_pattern_add(&x, u, &error));
      size_t j = 0;
      while (j < distinct && !same(first[j], u))
        j++;
      if (j == distinct)
        first[distinct++] = u;
    }
    ASSERT_OK(stp_count_duplicates(&x, &count, &error));
    cr_assert(count == n - distinct && x.n == n);
    ASSERT_OK(stp_drop_duplicates(&x, &error));
    cr_assert_eq(x.n, distinct);
    for (size_t i = 0; i < distinct; i++)
      cr_assert(same(x.point[i], first[i]));
    stp_pattern_free(&x);
  }
}

Test(duplicates, the_least_difference_is_a_difference)
{
  stp_point v[] = {{1, 2, 0}, {2, 1, 0}, {1, nextafter(2, 3), 0}, {1, 2, 0}};
  const stp_pattern x = {.n = 4, .point = v};
  size_t count;
  ASSERT_OK(stp_count_duplicates(&x, &count, &error));
  cr_assert_eq(count, 1);
}
