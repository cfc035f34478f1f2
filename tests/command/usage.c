/* The command line itself: help, syntax, and what is refused as bad usage. */
#include "shell.h"
#include "stipple.h"

TestSuite(usage, .init = enter_shell, .fini = leave_sandbox);

Test(usage, every_command_has_help_with_an_example)
{
  succeeds("for c in describe summary intensity fit simulate envelope merge "
           "datasets; do stipple --help | grep -q \"^  $c \"; "
           "stipple $c --nonsense --help >page; stipple help $c | cmp - page; "
           "sed -n '/^Example/,$p' page | grep -q \"stipple $c \"; "
           "if grep '.\\{81\\}' page; then exit 1; fi; done");
  cr_assert(strncmp(succeeds("stipple --version").out, "stipple ", 8) == 0);
  fails("stipple", 2, "Usage");
}

Test(usage, help_and_manual_list_all_that_the_library_has)
{
  const outcome pages[] = {
      succeeds("stipple envelope --help; stipple fit --help"),
      succeeds("stipple --manual | sed 's/\\\\-/-/g'")};
  for (size_t p = 0; p < 2; p++) {
    for (size_t k = 0; stp_model_kind_at(k); k++)
      cr_assert(strstr(pages[p].out, stp_model_kind_at(k)->name));
    for (size_t k = 0; stp_statistic_at(k); k++)
      cr_assert(strstr(pages[p].out, stp_statistic_at(k)->name));
    for (size_t k = 0; stp_method_at(k); k++)
      cr_assert(strstr(pages[p].out, stp_method_at(k)->name));
  }
}

Test(usage, options_stand_anywhere_in_either_form)
{
  const char *plain = "stipple summary K redwood --rmax 0.1 --window 0,1,-1,0";
  same_output(plain, "stipple summary --window=0,1,-1,0 K --rmax=1e-1 redwood");
  same_output(plain, "cp \"$TOP/datasets/redwood.csv\" ./--r; stipple summary "
                     "--rmax .1 --window 0,1,-1,0 -- K --r");
  same_output(plain, "stipple summary K - --rmax 0.1 --window 0,1,-1,0 "
                     "<\"$TOP/datasets/redwood.csv\"");
  succeeds("stipple describe redwood --window -1,1,-1,0");
}

Test(usage, near_misses_get_suggestions)
{
  fails("stipple sumary K redwood", 2, "did you mean summary?");
  fails("stipple describe redwood --widnow 0,1,0,1", 2, "mean --window?");
  fails("stipple envelope K redwood --rep 9", 2, "mean --replicates?");
  fails("stipple describe redwood -json", 2, "mean --json?");
  fails("stipple summary K redwood --correction translate", 2, "translation?");
  fails("stipple datasets redwod", 2, "did you mean redwood?");
  fails("stipple summary Q redwood", 2, "pcf");
  fails("stipple simulate poison --window 0,1,0,1", 2, "poisson");
  cr_assert(!strstr(shell("stipple describe redwood --xyzzy").err, "mean"));
}

Test(usage, values_are_read_strictly)
{
  fails("stipple summary K redwood --rmax 0,1", 2, "'0,1'");
  fails("stipple summary K redwood --rmax nan", 2, "--rmax");
  fails("stipple summary K redwood --rmax 0", 2, "positive");
  fails("stipple summary K redwood --r 0.1,,0.2", 2, "--r");
  fails("stipple summary K redwood --r 0.2,0.1", 2, "increase");
  fails("stipple summary K redwood --rmax --json", 2, "needs a value");
  fails("stipple summary K redwood --rmax 1 --rmax 2", 2, "twice");
  fails("stipple summary K redwood --json=yes", 2, "no value");
  fails("stipple envelope K redwood --replicates 9.5", 2, "whole");
  fails("stipple envelope K redwood --first 0", 2, "--first");
  fails("stipple envelope K redwood --seed -1", 2, "--seed");
  fails("stipple envelope K redwood --seed 18446744073709551616", 2, "--seed");
  fails("stipple intensity redwood --grid 10x", 2, "--grid");
  fails("stipple describe redwood --duplicates merge", 2, "keep|drop");
  fails("stipple describe redwood --plot a.jpg", 2, "a.jpg");
  fails("stipple simulate binomial --set n=1 --set n=2", 2, "twice");
  fails("stipple simulate binomial --set n", 2, "NAME=");
  fails("stipple describe", 2, "POINTS");
  fails("stipple describe redwood cells", 2, "'cells'");
}

Test(usage, nothing_is_ignored_in_silence)
{
  fails("stipple describe redwood --rmax 1", 2, "takes no --rmax");
  fails("stipple summary K redwood --r 0.1 --steps 4", 2, "--steps");
  fails("stipple summary K redwood --bandwidth 0.1", 2, "bandwidth");
  fails("stipple summary K redwood --set intensity=3", 2, "without --model");
  fails("stipple summary K bei --covariate e=bei.elev", 2, "without --trend");
  fails("stipple envelope K redwood --iterations 9", 2, "without --model");
  fails("stipple fit poisson redwood --rmax 0.1", 2, "--rmax means nothing");
  fails("stipple fit poisson redwood --grid 4x4", 2, "grid");
  fails("stipple fit poisson redwood --lines fitted", 2, "takes no lines");
  fails("stipple simulate binomial --set n=3 --window 0,1,0,1 --sampler "
        "metropolis",
        2, "takes no sampler");
  fails("stipple fit poisson bei --trend x --covariate e=bei.elev", 0,
        "does not use the covariate 'e'");
}

Test(usage, a_simulation_names_what_it_lacks)
{
  fails("stipple simulate poisson --set intensity=1", 2, "--window");
  fails("stipple simulate poisson --window 0,1,0,1", 2, "intensity");
  fails("stipple simulate poisson --window 0,1,0,1 --trend 'x + y' --set x=1",
        2, "for intercept, y");
  fails("stipple simulate poisson --window 0,1,0,1 --trend x --set z=1", 2,
        "it has intercept, x");
}

Test(usage, limits_are_named)
{
  fails("stipple intensity redwood --grid 1000000x1000000", 1, "limit");
  fails("stipple envelope K redwood --replicates 1e8", 1, "limit");
  fails("stipple describe redwood --threads 1e10", 1, "limit");
  fails("stipple simulate poisson --set intensity=1e15 --window 0,1,0,1", 1,
        "limit");
}
