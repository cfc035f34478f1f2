/* Grids, rasters, segments and the plane. */
#include "ring.h"
#include "support.h"

Test(grid, a_cell_owns_its_lower_and_left_edges_as_written_in_decimal)
{
  for (int far = 0; far < 2; far++) {
    const double x = far * 460000.0, y = far * 6175000.0;
    const stp_grid grid = {&stp_plane, {x, x + 3, y, y + 0.7}, 30, 7};
    for (size_t i = 0; i <= 30; i++)
      for (size_t j = 0; j <= 7; j++) {
        const stp_point u = {x + (double)i / 10, y + (double)j / 10, 0};
        cr_assert_eq(stp_cell_of(&grid, u), 30 * (j - j / 7) + i - i / 30);
      }
    for (size_t k = 0; k < 210; k++)
      cr_assert_eq(stp_cell_of(&grid, stp_cell_point(&grid, k, 0.99, 0.5)), k);
    cr_assert(stp_cell_of(&grid, (stp_point){x - 1e-6, y, 0}) == STP_NO_CELL);
    cr_assert(stp_cell_of(&grid, (stp_point){x, NAN, 0}) == STP_NO_CELL);
  }
}

Test(grid, a_raster_has_no_value_beyond_its_box)
{
  const stp_grid grid = {&stp_plane, {0, 3, 0, 2}, 3, 2};
  stp_raster z;
  ASSERT_OK(stp_raster_make(&grid, &z, &error));
  z.value[4] = 7;
  cr_assert(stp_raster_at(&z, (stp_point){1.5, 1.5, 0}) == 7);
  cr_assert(stp_raster_at(&z, (stp_point){1.5, 0.5, 0}) == 0);
  cr_assert(isnan(stp_raster_at(&z, (stp_point){1.5, 2.5, 0})));
  stp_raster_free(&z);
}

Test(grid, empty_and_enormous_grids_are_refused)
{
  const stp_grid none = {&stp_plane, {0, 1, 0, 1}, 0, 5};
  const stp_grid vast = {&stp_plane, {0, 1, 0, 1}, 1000000, 1000000};
  ASSERT_REFUSED(stp_grid_check(&none, &error), "one cell");
  ASSERT_REFUSED(stp_grid_check(&vast, &error), "limit");
}

Test(grid, square_cells_follow_the_shape_of_the_window)
{
  stp_window *wide = rectangle(0, 4, 0, 1), *thread = rectangle(0, 1, 0, 1e9);
  const stp_grid a = stp_window_square_grid(wide, 100);
  const stp_grid b = stp_window_square_grid(thread, 100);
  cr_assert(a.nx == 20 && a.ny == 5 && b.nx == 1 && b.ny == 100);
  stp_window_free(wide);
  stp_window_free(thread);
}

Test(segments, the_nearest_point_is_a_foot_or_an_end)
{
  const stp_segment s = {{0, 0, 0}, {4, 3, 0}}, dot = {{1, 1, 0}, {1, 1, 0}};
  ASSERT_CLOSE(stp_segment_distance(&s, (stp_point){4, 0, 0}), 2.4, 1e-15);
  ASSERT_CLOSE(stp_segment_distance(&s, (stp_point){-3, -4, 0}), 5, 1e-15);
  ASSERT_CLOSE(stp_segment_distance(&s, (stp_point){9, 15, 0}), 13, 1e-15);
  ASSERT_CLOSE(stp_segment_distance(&dot, (stp_point){4, 5, 0}), 5, 1e-15);
}

Test(ring, a_small_plot_keeps_its_area_on_a_national_grid)
{
  const double x = 460000.1, y = 6175000.7;
  stp_point v[] = {{x, y, 0}, {x, y + 0.5, 0}, {x + 0.25, y, 0}};
  const stp_ring clockwise = {3, v};
  ASSERT_CLOSE(stp_ring_area(&clockwise), -0.0625, 1e-12);
}

Test(ring, a_ray_through_vertices_is_counted_rightly)
{
  stp_point v[] = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}};
  const stp_ring diamond = {4, v};
  cr_assert(stp_rings_enclose(&diamond, 1, (stp_point){0, 0, 0}));
  for (int y = -1; y <= 1; y++)
    cr_assert(!stp_rings_enclose(&diamond, 1, (stp_point){-2, y, 0}));
}

Test(plane, steps_and_discs_agree_with_distance)
{
  const stp_point u = {1, 2, 0}, v = stp_plane.step(u, 5, atan2(4, 3));
  ASSERT_NEAR(v.x, 4, 1e-14);
  ASSERT_NEAR(v.y, 6, 1e-14);
  ASSERT_CLOSE(stp_plane.distance(u, v), 5, 1e-15);
  ASSERT_CLOSE(stp_plane.disc_radius(stp_plane.disc_area(3)), 3, 1e-15);
  ASSERT_CLOSE(stp_plane.disc_area(3), stp_plane.circumference(3) * 1.5, 1e-15);
}
