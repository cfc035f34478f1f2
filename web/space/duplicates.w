@* Duplicates. In theory no two points coincide. In a register they often do,
because two patients shared an address or the surveyor rounded to the metre. A
point is a \emph{duplicate} if an earlier one has exactly its coordinates.
Dropping the duplicates keeps the other points in their order, and a failure
leaves the pattern as it was.
@^duplicated points@>

@(duplicates.h@>=
#ifndef STP_DUPLICATES_H
#define STP_DUPLICATES_H
#include "pattern.h"
@#
stp_status stp_count_duplicates(const stp_pattern *x, size_t *count,
  stp_error *error);
stp_status stp_drop_duplicates(stp_pattern *x, stp_error *error);
#endif

@ A hash table finds them in one pass. Rounded coordinates differ in only a few
bits, which two rounds of shifting and multiplying spread over the whole word.
Adding zero turns $-0$, which equals $0$ but has other bits, into~$0$.

@c
#include "duplicates.h"
#include "memory.h"
#include <string.h>
@#
static uint64_t hash(stp_point u)
{
  const double coordinate[3] = {u.x + 0.0, u.y + 0.0, u.z + 0.0};
  uint64_t bits[3], h = 0;
  memcpy(bits, coordinate, sizeof bits);
  for (int k = 0; k < 3; k++) {
    h ^= bits[k];
    for (int round = 0; round < 2; round++)
      h = (h ^ h >> 32) * UINT64_C(0x9e3779b97f4a7c15);
  }
  return h >> 32;
}
@#
static bool same(stp_point u, stp_point v)
{
  return u.x == v.x && u.y == v.y && u.z == v.z;
}

@ The table is at most half full, and holds the place of each distinct point,
plus one so that zero can mean a vacancy. If |kept| is given, the distinct
points are gathered there, and it may be the pattern's own array.

@c
static stp_status sift(const stp_pattern *x, stp_point *kept, size_t *distinct,
  stp_error *error)
{
  const stp_point *seen = kept ? kept : x->point;
  size_t size = 2, n = 0;
  while (size < 2 * x->n) size *= 2;
  uint32_t *table = stp_allocate(size, sizeof *table, error);
  if (!table) return STP_NO_MEMORY;
  for (size_t i = 0; i < x->n; i++) {
    const stp_point u = x->point[i];
    size_t k = (size_t) hash(u) & (size - 1);
    while (table[k] && !same(seen[table[k] - 1], u)) k = (k + 1) & (size - 1);
    if (table[k]) continue;
    if (kept) kept[n] = u;
    table[k] = (uint32_t) (kept ? n : i) + 1;
    n++;
  }
  free(table);
  *distinct = n;
  return STP_OK;
}

@ Counting and dropping are the same search, so they cannot disagree.

@c
stp_status stp_count_duplicates(const stp_pattern *x, size_t *count,
  stp_error *error)
{
  size_t distinct;
  STP_TRY(sift(x, NULL, &distinct, error));
  *count = x->n - distinct;
  return STP_OK;
}
@#
stp_status stp_drop_duplicates(stp_pattern *x, stp_error *error)
{
  return x->point ? sift(x, x->point, &x->n, error) : STP_OK;
}
