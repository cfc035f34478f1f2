@* The laboratory's materials. Whatever the laboratory hands out goes on one
list, with the way to release it. A trial may add to the list from any thread.

@c
#include "laboratory-private.h"
#include <stdarg.h>
@#
typedef struct possession {
  void *thing;
  void (*release)(void *thing);
  struct possession *older;
} possession;
static possession *newest;
@#
static void enlist(void *context)
{
  possession *p = context;
  p->older = newest;
  newest = p;
}
@#
void *lab_keep(void *thing, void (*release)(void *thing))
{
  possession *p = malloc(sizeof *p);
  if (!thing || !p) lab_stop(1, "out of memory");
  p->thing = thing;
  p->release = release;
  stp_exclusively(enlist, p);
  return thing;
}

@ Things are released in the reverse of the order in which they were made.

@c
void lab_release_all(void)
{
  while (newest) {
    possession *p = newest;
    newest = p->older;
    p->release(p->thing);
    free(p);
  }
}

@ A chapter's arrays and strings are few and small, and can wait for the end.

@c
double *lab_numbers(size_t n)
{
  return lab_keep(stp_allocate(n, sizeof(double), NULL), free);
}
@#
double *lab_sequence(size_t n, double from, double to)
{
  double *x = lab_numbers(n);
  for (size_t i = 0; i < n; i++) {
    const double t = i ? (double) i / (double) (n - 1) : 0;
    x[i] = (1 - t) * from + t * to;
  }
  return x;
}

@ A string is measured before it is written.

@c
const char *lab_format(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  const size_t size = (size_t) vsnprintf(NULL, 0, format, arguments) + 1;
  va_end(arguments);
  char *text = lab_keep(malloc(size), free);
  va_start(arguments, format);
  vsnprintf(text, size, format, arguments);
  va_end(arguments);
  return text;
}

@ Most simulations happen in a rectangle.

@c
static void release_window(void *w) { stp_window_free(w); }
@#
const stp_window *lab_rectangle(double x0, double x1, double y0, double y1)
{
  const stp_box box = {x0, x1, y0, y1};
  stp_window *w = NULL;
  lab_check(stp_rectangle(box, &w, &lab_error));
  return lab_keep(w, release_window);
}
