@* Segments. The edges of a window, the faults on a geological map and the
visible parts of random lines are all lists of segments. A list that is set to
zero is empty and ready for use; it owns its array.

@(segments.h@>=
#ifndef STP_SEGMENTS_H
#define STP_SEGMENTS_H
#include "space.h"
@#
typedef struct stp_segment {
  stp_point a, b;
} stp_segment;
typedef struct stp_segments {
  size_t n, capacity;
  stp_segment *segment;
} stp_segments;
@#
stp_status stp_segments_add(stp_segments *list, stp_point a, stp_point b,
  stp_error *error);
void stp_segments_free(stp_segments *list);
#endif

@ A list that has been freed is empty again, and may be reused.

@c
#include "segments.h"
#include "limit.h"
#include "memory.h"
@#
stp_status stp_segments_add(stp_segments *list, stp_point a, stp_point b,
  stp_error *error)
{
  if (list->n == list->capacity) {
    STP_TRY(stp_check_limit((double) list->n + 1, STP_MAX_POINTS, "segments",
      error));
    stp_segment *room = stp_grow(list->segment, &list->capacity, list->n + 1,
      sizeof *room, error);
    if (!room) return STP_NO_MEMORY;
    list->segment = room;
  }
  list->segment[list->n].a = a;
  list->segment[list->n++].b = b;
  return STP_OK;
}
@#
void stp_segments_free(stp_segments *list)
{
  free(list->segment);
  list->segment = NULL;
  list->n = list->capacity = 0;
}
