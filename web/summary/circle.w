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
  for (size_t k = 0; k < near.n; k++)
    subtract_edge(view_of(near.segment[k].a, near.segment[k].b, batch->u,
      batch->reach), batch, e);
  turn_into_weights(batch, whole_angle(window, batch->u), e);
  stp_segments_free(&near);
  return status;
}
