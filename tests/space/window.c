/* Every question that a planar window answers, against plain oracles. */
#include "polygon.h"
#include "rectangle.h"
#include "ring.h"
#include "support.h"

/* An affine map, and the error in position that rounding allows after it. */
typedef struct frame {
  double xx, xy, yx, yy, x, y, slack;
} frame;
static const frame frames[] = {
    {1, 0, 0, 1, 0, 0, 1e-13},
    {300, 0, 0, 200, 460000.1, 6175000.7, 1e-7},
    {1e-9, 0, 0, -1e-9, 0, 0, 1e-22},
    {1, -1e-5, 1, 1e-5, 3, -7, 1e-12}, /* a thin diagonal sliver */
};
enum { FRAMES = sizeof frames / sizeof *frames, RINGS = 4, MOST = 60 };

/* A ragged star with a hole, an island in the hole, and a second piece. */
typedef struct sample {
  stp_point vertex[RINGS][MOST];
  stp_ring ring[RINGS];
  stp_window *w;
  stp_random random;
  const frame *f;
} sample;

static stp_point place(const frame *f, double x, double y)
{
  return (stp_point){f->x + f->xx * x + f->xy * y, f->y + f->yx * x + f->yy * y,
                     0};
}

static void draw(sample *s, size_t trial)
{
  const double size[RINGS] = {1, 0.3, 0.1, 0.4};
  s->random = stp_stream(11, trial);
  s->f = &frames[trial % FRAMES];
  for (size_t k = 0; k < RINGS; k++) {
    const size_t n = 10 + stp_uniform_below(&s->random, MOST - 10);
    const double way = stp_uniform(&s->random) < 0.5 ? -2 * M_PI : 2 * M_PI;
    for (size_t i = 0; i < n; i++) {
      const double t = way * ((double)i + stp_uniform(&s->random)) / (double)n;
      const double r = size[k] * (1 + stp_uniform(&s->random)) / 2;
      s->vertex[k][i] = place(s->f, r * cos(t) + 1.5 * (k == 3), r * sin(t));
    }
    s->ring[k] = (stp_ring){n, s->vertex[k]};
  }
  ASSERT_OK(stp_polygon(s->ring, RINGS, &s->w, &error));
}

static stp_point probe(sample *s)
{
  const double x = 3.2 * stp_uniform(&s->random) - 1.2;
  return place(s->f, x, 2.4 * stp_uniform(&s->random) - 1.2);
}

Test(window, area_is_that_of_the_rings_and_of_the_trapezoids)
{
  for (size_t trial = 0; trial < 40; trial++) {
    sample s;
    draw(&s, trial);
    double rings = 0, tiles = 0;
    for (size_t k = 0; k < RINGS; k++)
      rings += (k == 1 ? -1 : 1) * fabs(stp_ring_area(&s.ring[k]));
    for (size_t k = 0; k < stp_window_trapezoids(s.w); k++) {
      const stp_trapezoid t = stp_window_trapezoid(s.w, k);
      tiles += stp_trapezoid_area(&t);
      cr_assert(stp_window_contains(s.w, stp_trapezoid_point(&t, 0.3, 0.6)));
    }
    ASSERT_CLOSE(s.w->area, rings, 1e-9);
    ASSERT_CLOSE(tiles, rings, 1e-9);
    stp_window_free(s.w);
  }
}

Test(window, contains_follows_the_even_odd_rule_and_keeps_the_boundary)
{
  for (size_t trial = 0; trial < 40; trial++) {
    sample s;
    draw(&s, trial);
    int wrong = 0;
    for (size_t k = 0; k < 2000; k++) {
      stp_point u = probe(&s);
      if (k % 4 == 0)
        u.y = s.vertex[0][k / 4 % s.ring[0].n].y;
      wrong +=
          stp_window_contains(s.w, u) != stp_rings_enclose(s.ring, RINGS, u);
    }
    for (size_t i = 1; i < s.ring[1].n; i++) {
      const stp_point a = s.vertex[1][i - 1], b = s.vertex[1][i];
      const stp_point u = {(2 * a.x + b.x) / 3, (2 * a.y + b.y) / 3, 0};
      wrong += !stp_window_contains(s.w, a) + !stp_window_contains(s.w, u);
    }
    cr_assert_eq(wrong, 0, "trial %zu", trial);
    stp_window_free(s.w);
  }
}

/* Compares the distance and the near edges with a search of every edge. */
static void check_edges(const stp_window *w, stp_point u, double r)
{
  double least = INFINITY;
  size_t near = 0, listed = 0;
  for (const stp_ring *ring = w->ring; ring < w->ring + w->rings; ring++)
    for (size_t i = 0; i < ring->n; i++) {
      const stp_segment e = {ring->vertex[i], ring->vertex[(i + 1) % ring->n]};
      least = fmin(least, stp_segment_distance(&e, u));
      near += stp_segment_distance(&e, u) <= r;
    }
  ASSERT_CLOSE(stp_edge_distance(w, u, INFINITY), least, 1e-12);
  ASSERT_CLOSE(stp_edge_distance(w, u, r), fmin(r, least), 1e-12);
  stp_segments edges = {0};
  ASSERT_OK(stp_window_edges_near(w, u, r, &edges, &error));
  for (size_t i = 0; i < edges.n; i++)
    listed += stp_segment_distance(&edges.segment[i], u) <= r;
  cr_assert_eq(listed, near);
  stp_segments_free(&edges);
}

Test(window, edges_are_found_as_by_a_full_search)
{
  for (size_t trial = 0; trial < 20; trial++) {
    sample s;
    draw(&s, trial);
    const stp_point *v = s.vertex[0];
    stp_window *box = rectangle(fmin(v[0].x, v[5].x), fmax(v[0].x, v[5].x),
                                s.w->box.y0, fmax(v[0].y, v[5].y));
    for (int k = 0; k < 100; k++) {
      check_edges(s.w, probe(&s), s.w->breadth * k / 300);
      check_edges(box, probe(&s), s.w->breadth * k / 300);
    }
    stp_window_free(s.w);
    stp_window_free(box);
  }
}

/* The area and moments of a window between two corners, about the first, by
   Sutherland and Hodgman's clipping of each ring. */
static stp_point clipped(const stp_window *w, stp_point low, stp_point high)
{
  stp_point sum = {0};
  const double wall[4] = {0, 0, high.x - low.x, high.y - low.y};
  for (const stp_ring *ring = w->ring; ring < w->ring + w->rings; ring++) {
    stp_point v[2][4 * MOST];
    size_t n = ring->n;
    for (size_t i = 0; i < n; i++)
      v[0][i] =
          (stp_point){ring->vertex[i].x - low.x, ring->vertex[i].y - low.y, 0};
    for (int k = 0; k < 4; k++) {
      size_t m = 0;
      for (size_t i = 0; i < n; i++) {
        const stp_point a = v[k % 2][i], b = v[k % 2][(i + 1) % n];
        const double p = (k < 2 ? 1 : -1) * ((k % 2 ? a.y : a.x) - wall[k]);
        const double q = (k < 2 ? 1 : -1) * ((k % 2 ? b.y : b.x) - wall[k]);
        if (p >= 0)
          v[1 - k % 2][m++] = a;
        if ((p >= 0) != (q >= 0))
          v[1 - k % 2][m++] = (stp_point){a.x + p / (p - q) * (b.x - a.x),
                                          a.y + p / (p - q) * (b.y - a.y), 0};
      }
      n = m;
    }
    for (size_t i = 0; i < n; i++) {
      const stp_point a = v[0][i], b = v[0][(i + 1) % n];
      const double part = (a.x * b.y - b.x * a.y) / 2;
      sum.x += part * (a.x + b.x) / 3;
      sum.y += part * (a.y + b.y) / 3;
      sum.z += part;
    }
  }
  return sum;
}

static void check_cover(const stp_window *w, const stp_grid *grid, double slack)
{
  double area[63], alone[63];
  stp_point centre[63];
  const double side = stp_cell_width(grid) + stp_cell_height(grid);
  ASSERT_OK(stp_window_cover(w, grid, area, centre, &error));
  ASSERT_OK(stp_window_cover(w, grid, alone, NULL, &error));
  for (size_t k = 0; k < 63; k++) {
    const stp_point low = stp_cell_point(grid, k, 0, 0);
    const stp_point m = clipped(w, low, stp_cell_point(grid, k, 1, 1));
    cr_assert(area[k] >= 0 && alone[k] == area[k]);
    ASSERT_NEAR(area[k], m.z, slack * side);
    ASSERT_NEAR(area[k] * (centre[k].x - low.x), m.x, slack * side * side);
    ASSERT_NEAR(area[k] * (centre[k].y - low.y), m.y, slack * side * side);
  }
}

Test(window, cover_agrees_with_clipping_on_any_grid)
{
  for (size_t trial = 0; trial < 24; trial++) {
    sample s;
    draw(&s, trial);
    const stp_box b = s.w->box;
    stp_window *box = rectangle(b.x0, b.x1, b.y0, b.y1);
    stp_grid grid = stp_window_grid(s.w, 9, 7);
    check_cover(s.w, &grid, s.f->slack);
    grid.box.x0 += 0.3 * s.w->breadth;
    grid.box.y0 -= 0.4 * s.w->breadth;
    grid.box.y1 -= 0.2 * s.w->breadth;
    check_cover(s.w, &grid, s.f->slack);
    check_cover(box, &grid, s.f->slack);
    stp_window_free(s.w);
    stp_window_free(box);
  }
}

Test(window, cells_that_are_only_touched_get_no_area)
{
  stp_point v[] = {{0, 0, 0}, {0.7, 0, 0}, {0.7, 0.7, 0}};
  const stp_ring ring = {3, v};
  const stp_grid grid = {&stp_plane, {0, 1, 0, 1}, 10, 10};
  stp_window *w;
  double area[100];
  ASSERT_OK(stp_polygon(&ring, 1, &w, &error));
  ASSERT_OK(stp_window_cover(w, &grid, area, NULL, &error));
  for (size_t k = 0; k < 100; k++)
    cr_assert_eq(area[k] > 0, k % 10 < 7 && k / 10 <= k % 10);
  stp_window_free(w);
}

/* Random points would miss a cell's share by up to 0.002. */
Test(window, a_lattice_is_spread_in_proportion_to_area)
{
  enum { N = 28657, STEP = 17711 }; /* Fibonacci numbers */
  for (size_t trial = 0; trial < 12; trial++) {
    sample s;
    draw(&s, trial);
    const stp_grid grid = stp_window_grid(s.w, 5, 4);
    double area[20], share[20] = {0};
    ASSERT_OK(stp_window_cover(s.w, &grid, area, NULL, &error));
    bool inside = true;
    for (int i = 0; i <= N; i++) {
      const stp_point u = stp_window_locate(
          s.w, (double)(i * STEP % N) / (N - 1), (double)i / N);
      inside &= stp_window_contains(s.w, u);
      share[stp_cell_of(&grid, u)] += 1.0 / (N + 1);
    }
    cr_assert(inside);
    for (size_t k = 0; k < 20; k++)
      ASSERT_NEAR(share[k], area[k] / s.w->area, 5e-4);
    stp_window_free(s.w);
  }
}

Test(window, a_disc_of_many_vertices_is_mapped_without_a_jump)
{
  enum { N = 100000 };
  static stp_point v[N];
  for (int k = 0; k < N; k++)
    v[k] = (stp_point){cos(2 * M_PI * k / N), sin(2 * M_PI * k / N), 0};
  const stp_ring ring = {N, v};
  stp_window *w;
  ASSERT_OK(stp_polygon(&ring, 1, &w, &error));
  ASSERT_CLOSE(w->area, N * sin(2 * M_PI / N) / 2, 1e-12);
  for (int k = 1; k < 100; k++) {
    const stp_point u = stp_window_locate(w, 0.75, k / 100.0);
    const double half = sqrt(1 - u.y * u.y);
    ASSERT_NEAR(u.x, half / 2, 1e-8);
    ASSERT_NEAR(0.5 + (asin(u.y) + u.y * half) / M_PI, k / 100.0, 1e-8);
    ASSERT_NEAR(stp_edge_distance(w, u, 2), 1 - hypot(u.x, u.y), 1e-8);
  }
  stp_window_free(w);
}

Test(window, a_rectangle_needs_a_finite_positive_area)
{
  const stp_box bad[] = {
      {0, 1, 0.5, 0.5}, {1, 0, 1, 0}, {0, INFINITY, 0, 1}, {0, NAN, 0, 1}};
  stp_window *w;
  for (size_t k = 0; k < 4; k++)
    ASSERT_REFUSED(stp_rectangle(bad[k], &w, &error), "window");
}
