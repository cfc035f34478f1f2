# Compares a chapter's results with their record.
# usage: awk -v chapter=NAME -v mode=verify|record -f compare.awk RECORD RESULTS
#
# Two numbers agree if they differ by no more than half a unit of the last
# printed digit, plus five standard errors of the difference of two independent
# runs. Five, because the book has thousands of numbers and all must pass.
# `verify` lists what disagrees, is missing or is new, and fails if anything is
# listed; `record` also lists what moved within its tolerance, and never fails.

BEGIN { FS = "\t" }
FNR == 1 { next }
{ key = $2 == "claim" ? "claim " $1 : $1 }

FILENAME == ARGV[1] {
  order[++recorded] = key
  kind[key] = $2; value[key] = $3; unit[key] = $4; error[key] = $5
  printed[key] = $6
  next
}

function report(verdict, name, detail) {
  printf "%s: %-9s %s: %s\n", chapter, verdict, name, detail
}

function finite(text) { return text ~ /^-?[0-9]/ }

{ seen[key] = 1 }

!(key in kind) { added++; report("NEW", key, $6); next }

$2 == kind[key] && $3 "" == value[key] "" && $6 "" == printed[key] "" {
  identical++
  next
}

$2 == "number" && kind[key] == "number" && finite($3) && finite(value[key]) {
  gap = $3 - value[key]
  if (gap < 0) gap = -gap
  allowed = unit[key] / 2 + 5 * sqrt(error[key] ^ 2 + $5 ^ 2)
  detail = sprintf("was %s, is %s (moved %.3g, tolerance %.3g)", \
    printed[key], $6, gap, allowed)
  if (gap <= allowed) {
    agreeing++
    if (mode == "record" || verbose) report("agrees", key, detail)
  } else {
    differing++
    report("DIFFERS", key, detail)
  }
  next
}

{ differing++; report("DIFFERS", key, "was " printed[key] ", is " $6) }

END {
  for (k = 1; k <= recorded; k++)
    if (!(order[k] in seen)) {
      missing++
      report("MISSING", order[k], "was " printed[order[k]])
    }
  printf "%s: %d identical, %d agree, %d differ, %d missing, %d new\n", \
    chapter, identical, agreeing, differing, missing, added
  exit mode == "verify" && differing + missing + added > 0
}
