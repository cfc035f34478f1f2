#include "memory.h"
#include "support.h"

Test(memory, a_size_that_overflows_is_refused_and_the_old_array_kept)
{
  stp_error error;
  cr_assert_null(stp_allocate(SIZE_MAX / 4 + 2, 8, &error));
  cr_assert_eq(error.status, STP_NO_MEMORY);
  size_t capacity = 0;
  double *a = stp_grow(NULL, &capacity, 3, sizeof *a, NULL);
  a[2] = 5;
  cr_assert_null(stp_grow(a, &capacity, SIZE_MAX / 4 + 2, sizeof *a, &error));
  cr_assert(capacity >= 3 && capacity < 100 && a[2] == 5);
  free(a);
}
