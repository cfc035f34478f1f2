@* How much of a circle lies in a polygon? The isotropic correction asks this
for every pair near the edge, and the answer can be had exactly, without finding
a single point where circle and boundary cross. Give each edge the direction
that has the window on its left, and count the angle that a piece of an edge
subtends at~$u$ as positive if $u$ is also on its left, and negative if not.
@^edge correction!isotropic@>

\begin{proposition}\label{prop:circle}
The angle of the arcs of the circle of radius $d>0$ about $u$ that lie in a
polygonal window is the sum of the signed angles subtended at $u$ by the parts
of the edges outside $B(u,d)$.
\end{proposition}
\begin{proof}
Take a ray from $u$ that meets no vertex and no point where the circle meets the
boundary; all but finitely many rays are such. Follow it outwards from the
circle. It leaves the window at each edge that has $u$ on its left, enters at
each of the others, and ends outside. So exits less entries number 1 if the ray
met the circle in the window, and 0 if not. Integrate over the direction of the
ray.
\end{proof}

Holes, separate pieces and centres on the boundary are all covered by this.

@(circle.h@>=
#ifndef STP_CIRCLE_H
#define STP_CIRCLE_H
#include "pairs.h"
@#
stp_status stp_isotropic_weights(const stp_pair_batch *batch, double *e,
  const void *window, stp_error *error); /* an |stp_pair_factor| */
#endif

@ Drop a perpendicular of length $h$ from $u$ to the line of an edge, and
measure angles from it. The edge then occupies an interval $[\phi_0,\phi_1]$
within $[-\pi/2,\pi/2]$, and the disc covers the line from $-\alpha$
to~$\alpha$, where $\cos\alpha=h/d$. If an end of the edge is out of reach, it
may as well be at infinity, and we are spared an arctangent.

@c
#include "circle.h"
#include "lanes-private.h"
#include <string.h>
@#
typedef struct view {
  double h, sign, phi0, phi1;
} view;
@#
static double bearing(double along, double h, double reach)
{
  return fabs(along) > reach ? copysign(M_PI_2, along) : atan2(along, h);
}
@#
static view view_of(stp_point a, stp_point b, stp_point u, double reach)
{
  const double length = stp_plane.distance(a, b);
  const double tx = (b.x - a.x) / length, ty = (b.y - a.y) / length;
  const double left = (a.x - u.x) * ty - (a.y - u.y) * tx, h = fabs(left);
  const view v = {h, left < 0 ? -1 : 1,
    bearing((a.x - u.x) * tx + (a.y - u.y) * ty, h, reach),
    bearing((b.x - u.x) * tx + (b.y - u.y) * ty, h, reach)};
  return v;
}

@ We start from the angle subtended by the whole boundary, and take away what is
inside the disc. Only edges within reach contribute to that, and each is dealt
with for the whole batch at once.

@c
static STP_WIDE void subtract_edge(view v, const stp_pair_batch *batch,
  double *restrict angle)
{
  const size_t padded = stp_padded(batch->n);
  double sine[STP_BATCH]; /* of $\alpha/2$ */
#pragma omp simd
  for (size_t j = 0; j < padded; j++)
    sine[j] = sqrt((1 - stp_lesser(v.h / batch->d[j], 1)) / 2);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) {
    const double alpha = 2 * stp_small_asin(sine[j]);
    const double covered = stp_lesser(v.phi1, alpha)
      - stp_greater(v.phi0, -alpha);
    angle[j] -= v.sign * stp_greater(covered, 0);
  }
}

@ A detailed coast may have ten thousand edges within reach, each so short that
few of the circles cross it. The smaller circles owe it nothing, and the larger
ones all owe it the same angle. So we sort the circles into shells of equal
area. A short edge is clipped to the circles in the shells that it touches, and
leaves its whole angle as a debt for all the shells beyond. Lengths here are in
units of the reach, lest their fourth powers overflow.

@c
enum { SHELLS = 1024 };
typedef struct shells {
  size_t first[SHELLS + 3]; /* where each begins in |order| */
  size_t order[STP_BATCH];
  double debt[SHELLS + 2];
} shells;
@#
static size_t shell_of(double square)
{
  return (size_t) (int) stp_lesser(square * SHELLS, SHELLS);
}
@#
static void sort_circles(const stp_pair_batch *batch, shells *s)
{
  const double *d = batch->d;
  memset(s, 0, sizeof *s);
  for (size_t j = 0; j < batch->n; j++)
    s->first[shell_of(d[j] * d[j]) + 2]++;
  for (size_t k = 2; k < SHELLS + 3; k++) s->first[k] += s->first[k - 1];
  for (size_t j = 0; j < batch->n; j++)
    s->order[s->first[shell_of(d[j] * d[j]) + 1]++] = j;
}

@ Such angles are small, and five terms of the series for the arctangent usually
give every digit. Here |a| and |b| are the ends of the edge as seen from~$u$,
and $t$ is distance along the edge's line, times the edge's length.

@c
static inline double small_angle(double cross, double dot)
{
  const double t = cross / dot, z = t * t;
  if (z > 1e-3) return atan(t);
  return t - t * z * (1. / 3 - z * (1. / 5 - z * (1. / 7 - z * (1. / 9))));
}
@#
static void subtract_short_edge(stp_point a, stp_point b, shells *s,
  const stp_pair_batch *batch, double *angle)
{
  const double dx = b.x - a.x, dy = b.y - a.y, square = dx * dx + dy * dy;
  const double left = a.x * dy - a.y * dx, h2 = left * left;
  const double t0 = a.x * dx + a.y * dy, t1 = t0 + square;
  const double da = a.x * a.x + a.y * a.y, db = b.x * b.x + b.y * b.y;
  const size_t from = shell_of(stp_lesser(da, db) - square / 4);
  const size_t to = shell_of(stp_greater(da, db)) + 1;
  s->debt[to] += small_angle(left, a.x * b.x + a.y * b.y);
  for (size_t i = s->first[from]; i < s->first[to]; i++) {
    const double d = batch->d[s->order[i]];
    const double half = sqrt(stp_greater(d * d * square - h2, 0));
    const double p = stp_greater(t0, -half), q = stp_lesser(t1, half);
    if (p < q) angle[s->order[i]] -= small_angle(left * (q - p), h2 + p * q);
  }
}

@ An edge is short if it is so beside both the reach and its distance from~$u$.

@c
static void subtract_many_edges(const stp_segments *near,
  const stp_pair_batch *batch, double *angle)
{
  const stp_point u = batch->u;
  const double unit = 1 / batch->reach;
  stp_pair_batch scaled = {.n = batch->n, .reach = 1};
  for (size_t j = 0; j < batch->n; j++) scaled.d[j] = batch->d[j] * unit;
  shells s;
  sort_circles(&scaled, &s);
  for (const stp_segment *e = near->segment; e < near->segment + near->n; e++) {
    const stp_point a = {(e->a.x - u.x) * unit, (e->a.y - u.y) * unit, 0};
    const stp_point b = {(e->b.x - u.x) * unit, (e->b.y - u.y) * unit, 0};
    const double size = fabs(b.x - a.x) + fabs(b.y - a.y);
    if (8 * size < 1 && 3 * size < fabs(a.x) + fabs(a.y))
      subtract_short_edge(a, b, &s, &scaled, angle);
    else subtract_edge(view_of(e->a, e->b, u, batch->reach), batch, angle);
  }
  double owed = 0;
  for (size_t k = 0; k <= SHELLS; k++) {
    owed += s.debt[k];
    for (size_t i = s.first[k]; i < s.first[k + 1]; i++)
      angle[s.order[i]] -= owed;
  }
}

@ Seen from inside, the whole boundary subtends $2\pi$. Seen from a point on it,
or so near that rounding might put the point on either side, that cannot be
assumed, and we add up the angles. Whatever rounding then does to an edge
through $u$, it does again when the edge is subtracted, and the two errors
cancel.

@c
static double whole_angle(const stp_window *w, stp_point u)
{
  const stp_box *b = &w->box;
  const double hair = 1e-11
    * (fabs(b->x0) + fabs(b->x1) + fabs(b->y0) + fabs(b->y1));
  if (stp_edge_distance(w, u, hair) >= hair) return 2 * M_PI;
  double angle = 0;
  for (const stp_ring *ring = w->ring; ring < w->ring + w->rings; ring++)
    for (size_t k = 0; k < ring->n; k++) {
      const view v = view_of(ring->vertex[k], ring->vertex[(k + 1) % ring->n],
        u, INFINITY);
      angle += v.sign * (v.phi1 - v.phi0);
    }
  return angle;
}

@ A circle may touch the window at the second point and nowhere else, as when
the pair are opposite corners of a square. The weight is then infinite, and we
do not let rounding pass it off as merely large.

@c
static STP_WIDE void turn_into_weights(const stp_pair_batch *batch,
  double whole, double *restrict e)
{
  const size_t padded = stp_padded(batch->n);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) {
    const double angle = whole + e[j];
    const double weight = 2 * M_PI / (angle > 1e-12 ? angle : 0);
    e[j] = batch->d[j] > 0 ? weight : 1;
  }
}
@#
stp_status stp_isotropic_weights(const stp_pair_batch *batch, double *e,
  const void *window, stp_error *error)
{
  stp_segments near = {0};
  const stp_status status = stp_window_edges_near(window, batch->u,
    batch->reach, &near, error);
  memset(e, 0, stp_padded(batch->n) * sizeof *e);
  if (near.n > 16 && batch->reach > 0) subtract_many_edges(&near, batch, e);
  else for (size_t k = 0; k < near.n; k++)
    subtract_edge(view_of(near.segment[k].a, near.segment[k].b, batch->u,
      batch->reach), batch, e);
  turn_into_weights(batch, whole_angle(window, batch->u), e);
  stp_segments_free(&near);
  return status;
}
