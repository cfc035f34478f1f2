/* From a table and the description of a window to a pattern. */
#include "reading.h"
#include "sphere.h"
#include <stdio.h>

TestSuite(data, .init = enter_sandbox, .fini = leave_sandbox);

Test(data, rows_left_out_are_counted_and_take_their_marks_along)
{
  sandbox_write("p.csv",
                "x,y,age,kind\n.1,.1,1,a\nNA,.3,2,b\n2,2,3,c\n.5,,4,d\n"
                ".1,.1,5,e\n.7,.7,NA,f\nnan,1,7,g\n.1,.1,8,h\n1,1,9,i\n");
  stp_reading how = {.window = "0,1,0,1", .numbers = "age", .labels = "KIND"};
  stp_data d = read_points("p.csv", how);
  cr_assert_str_eq(
      heard(),
      "p.csv: left out 3 rows with a missing coordinate, the first at line 3\n"
      "p.csv: left out 1 point outside the window, the first at line 4\n"
      "p.csv: kept 2 duplicate points, the first at line 6; "
      "--duplicates drop would remove them\n");
  cr_assert(d.pattern.n == 5 && d.missing == 3 && d.outside == 1);
  cr_assert(d.duplicates == 2 && d.dropped == 0);
  stp_data_free(&d);
  how.duplicates = STP_DROP_DUPLICATES;
  d = read_points("p.csv", how);
  cr_assert(d.pattern.n == 3 && d.duplicates == 0 && d.dropped == 2);
  cr_assert(d.number[0][0] == 1 && isnan(d.number[0][1]) &&
            d.number[0][2] == 9);
  cr_assert_str_eq(d.label[0][1], "f");
  stp_data_free(&d);
  assert_unreadable("p.csv", (stp_reading){.window = "5,6,5,6"}, "outside");
  assert_unreadable("p.csv", (stp_reading){.numbers = "kind", .labels = "age"},
                    "line 2, column kind");
  assert_unreadable("p.csv", (stp_reading){.labels = "height"}, "age, kind");
}

Test(data, columns_are_chosen_by_name_or_position)
{
  sandbox_write("p.csv", "Plot 4\nage,across,up\n9,1,2\n8,3,5\n");
  const char *choice[] = {"across,up", " Across , UP", "2,3"};
  for (int k = 0; k < 3; k++) {
    stp_data d = read_points("p.csv", (stp_reading){.columns = choice[k]});
    cr_assert(d.pattern.point[1].x == 3 && d.window->area == 6);
    assert_heard("bounding box 1,3,2,5");
    stp_data_free(&d);
  }
  assert_unreadable("p.csv", (stp_reading){.columns = "up"}, "two names");
  assert_unreadable("p.csv", (stp_reading){.columns = "up,3"}, "twice");
  sandbox_write("p.csv", "lat,lon\n57,10\n");
  assert_unreadable("p.csv", (stp_reading){.columns = "lat,lon"}, "lon,lat");
}

Test(data, an_empty_table_is_a_pattern_but_has_no_bounding_box)
{
  sandbox_write("p.csv", "x,y\n");
  stp_data d = read_points("p.csv", (stp_reading){.window = "0,1,0,1"});
  cr_assert(d.pattern.n == 0 && d.pattern.window == d.window);
  stp_data_free(&d);
  assert_unreadable("p.csv", (stp_reading){0}, "--window");
}

Test(data, standard_input_is_named_by_a_dash)
{
  put_recoded("in", "x;y\r\n0,5;0,25\r\n", "UTF-16");
  cr_assert(freopen("in", "rb", stdin));
  stp_data d = read_points("-", (stp_reading){.window = "0,1,0,1"});
  cr_assert(d.pattern.n == 1 && d.pattern.point[0].y == 0.25);
  stp_data_free(&d);
}

Test(data, the_window_beside_the_points_is_found_in_any_order_of_rings)
{
  const char *file[] = {
      "x,y,ring\n0,0,1\n0,10,1\n10,10,1\n10,0,1\n0,0,1\n4,4,2\n4,6,2\n6,6,2\n"
      "6,4,2\n",
      "RING;Y;X\nb;4;4\na;0;0\nb;4;6\na;0;10\nb;6;6\na;10;10\nb;6;4\na;10;0\n"};
  sandbox_write("p.csv", "x,y\n1,1\n5,5\n4,5\n");
  for (int k = 0; k < 2; k++) {
    sandbox_write("p.window.csv", file[k]);
    stp_data d = read_points("p.csv", (stp_reading){0});
    cr_assert_eq(d.pattern.n, 2);
    ASSERT_CLOSE(d.window->area, 96, 1e-14);
    stp_data_free(&d);
  }
}

Test(data, a_bad_window_is_named)
{
  sandbox_write("p.csv", "x,y\n0.4,0.5\n");
  sandbox_write("bow.csv", "x,y\n0,0\n1,1\n1,0\n0,1\n");
  sandbox_write("gap.csv", "x,y\n0,0\n1,NA\n1,1\n0,1\n");
  sandbox_write("bare.csv", "x,y\n");
  const char *window[][2] = {
      {"bow.csv", "cross"},        {"gap.csv", "window gap.csv: line 3"},
      {"bare.csv", "no vertices"}, {"absent.csv", "window absent.csv"},
      {"0,1,0.5,0.5", "no area"},  {"0,1,0", "four"},
      {"cap:0,0,10", "--sphere"}};
  for (size_t k = 0; k < sizeof window / sizeof *window; k++)
    assert_unreadable("p.csv", (stp_reading){.window = window[k][0]},
                      window[k][1]);
}

Test(data, zones_on_the_sphere_have_their_areas_and_their_points)
{
  sandbox_write("p.csv",
                "x,y,z,Dec,RA\n0,0,0,90,0\n0,0,0,10,350\n0,0,0,-45,20\n");
  const struct {
    const char *window;
    double area;
    size_t n;
  } zone[] = {{NULL, 4 * M_PI, 3},
              {"cap:0,90,60", M_PI, 1},
              {"band:0,90,60,120", 2 * M_PI, 1},
              {"outside-band:0,90,60,120", 2 * M_PI, 2}};
  for (int k = 0; k < 4; k++) {
    stp_data d = read_points(
        "p.csv", (stp_reading){.space = &stp_sphere, .window = zone[k].window});
    ASSERT_CLOSE(d.window->area, zone[k].area, 1e-14);
    cr_assert_eq(d.pattern.n, zone[k].n);
    stp_data_free(&d);
  }
  stp_reading how = {.space = &stp_sphere, .window = "0,1,0,1"};
  assert_unreadable("p.csv", how, "cap:LON");
  how.window = NULL;
  sandbox_write("p.csv", "lon,lat\n0,0\n25,187.5\n");
  assert_unreadable("p.csv", how, "line 3: the latitude 187.5");
  sandbox_write("p.csv", "ra,dec\n1,2\n3,4\n");
  assert_unreadable("p.csv", (stp_reading){0}, "--sphere");
}

Test(data, a_fallback_serves_only_when_there_is_no_other_window)
{
  stp_window *w = rectangle(0, 2, 0, 2);
  sandbox_write("p.csv", "x,y\n1,1\n3,1\n");
  stp_reading how = {.fallback = w};
  stp_data d = read_points("p.csv", how);
  cr_assert(!d.window && d.pattern.window == w && d.outside == 1);
  stp_data_free(&d);
  sandbox_write("p.window.csv", "x,y\n0,0\n9,0\n0,9\n");
  d = read_points("p.csv", how);
  cr_assert(d.pattern.window == d.window && d.outside == 0);
  stp_data_free(&d);
  how.space = &stp_sphere;
  assert_unreadable("p.csv", how, "the window is on the plane");
  stp_window_free(w);
}
