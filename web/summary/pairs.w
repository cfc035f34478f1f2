@* The pair traversal. Every second-order method in this book needs a sum of
the form
\[ \sumne_{u,v\in x} w(u)\,w(v)\,e(u,v)\,f(d), \]
with a weight $w\ge0$ for each point, a weight $e$ for each pair, and many
functions $f$ of the distance. There may be ten thousand million pairs, so they
must not be kept. One pass adds the weight of each to the bin of its distance,
and any $f$ that is constant on the bins can then be summed from the totals. If
we also keep two moments about the bin's upper end $r_k$, so can any $f$ that is
quadratic on them. The totals are |double|s, which count exactly up to~$2^{53}$.
@^pair traversal@>

@(pairs.h@>=
#ifndef STP_PAIRS_H
#define STP_PAIRS_H
#include "bins.h"
#include "pattern.h"
#include "run.h"
@#
typedef struct stp_pair_total {
  double weight;
  double first, second; /* of weight times $d-r_k$, and times its square */
  double expired; /* the weight of all pairs whose limit lies in
    $[r_{k-1},r_k)$ */
} stp_pair_total;
@<A batch of pairs@>@;
@<What to sum@>@;
stp_status stp_sum_pairs(const stp_pattern *x, const stp_bins *bins,
  const stp_pair_weights *weights, stp_pair_total *total, const stp_run *run,
  stp_error *error); /* fills one |total| for each of the $r_k$ */
#endif

@ The weight $e$ has two factors, and any member here may be left zero. One
factor is positive, and depends only on the difference $v-u$ and not on its sign.
The other is~1
so long as $d$ is at most a |limit| that belongs to the first point, such as its
distance to the edge. Beyond the limit it is 0, unless a function |beyond| is
there to say otherwise.

@<What to sum@>=
typedef struct stp_pair_weights {
  const double *weight; /* $w$ for each point of the pattern */
  stp_pair_factor *symmetric;
  const double *limit; /* for each point */
  stp_pair_factor *beyond; /* is given pairs with one first point, |u| */
  const void *context; /* for the two functions */
  bool moments; /* are |first| and |second| wanted? */
} stp_pair_weights;

@ To call a function for each pair would take longer than the rest of the work,
so the functions are shown a batch at a time, and write a factor for each pair.
Pairs that are further apart than |reach| will be discarded, and any factor will
do for them.

@<A batch of pairs@>=
#define STP_BATCH 512
typedef struct stp_pair_batch {
  double dx[STP_BATCH], dy[STP_BATCH]; /* $v-u$, in the plane only */
  double d[STP_BATCH];
  size_t n;
  double reach;
  stp_point u;
} stp_pair_batch;
typedef stp_status stp_pair_factor(const stp_pair_batch *batch, double *factor,
  const void *context, stp_error *error);

@ Call a point \emph{inner} if its limit is out of reach, and \emph{outer} if it
is not. A pair of inner points has the same weight in both orders, so we visit it
once, from the earlier point, and count it twice; that halves the work. An outer
point must visit all its neighbours, since its weights are its own. While it is
there, it also settles the account of each inner neighbour for the pair taken in
the other order. So when $u$ looks at~$v$, the product of $w(u)w(v)$ and the
symmetric factor is to be multiplied by
\[ \begin{array}{lcc}
  & \text{$v$ inner} & \text{$v$ outer}\\
  \text{$u$ inner, $v$ later} & 2 & 0\\
  \text{$u$ outer} & e+1 & e
\end{array} \]
where $e$ is the second factor. To tell the kinds apart without another array,
we store the weight of an outer point with a minus sign.

@c
#include "pairs.h"
#include "lanes-private.h"
#include "memory.h"
#include "parallel.h"
#include "search.h"
#include <string.h>
@#
typedef struct traversal {
  stp_search search;
  double *w; /* signed, in the order of the search */
  const stp_bins *bins;
  stp_pair_weights weights;
  size_t block; /* points in a task */
} traversal;

@ Each task has a bench of its own, small enough to stay in the fastest cache.
There is one total more than the caller asked for, and it takes the pairs that
turn out to be too far apart, so that they need no test.

@c
typedef struct bench {
  _Alignas(64) double w[STP_BATCH];
  double factor[STP_BATCH];
  int32_t slot[STP_BATCH];
  stp_pair_batch batch;
  bool outer; /* is the batch that of an outer point? */
  double limit; /* and if so, its limit */
  const traversal *t;
  stp_pair_total *total;
} bench;

@ Here pairs enter the batch: |u|, of weight~|w|, with |count| consecutive points.
The distance is computed just as the plane itself computes it, to the last bit.
The loop runs on to the end of its group of lanes, and the surplus is written
over by the next run.

@c
STP_WIDE static void measure_in_plane(bench *restrict b, double w, size_t from,
  size_t count)
{
  const stp_point u = b->batch.u;
  const double *x = b->t->search.x + from, *y = b->t->search.y + from;
  const double *other = b->t->w + from;
  const size_t at = b->batch.n, padded = stp_padded(count);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) {
    const double dx = x[j] - u.x, dy = y[j] - u.y;
    b->batch.dx[at + j] = dx, b->batch.dy[at + j] = dy;
    b->batch.d[at + j] = sqrt(dx * dx + dy * dy);
    b->w[at + j] = w * other[j];
  }
}

@ On the sphere an arc $d$ has $\norm{v-u}=2\sin(d/2)$ and
$\norm{v+u}=2\sin((\pi-d)/2)$. We use whichever is shorter, which keeps all the
digits near 0 and near~$\pi$, and stays within the range of our arcsine.

@c
STP_WIDE static void measure_on_sphere(bench *restrict b, double w, size_t from,
  size_t count)
{
  const stp_point u = b->batch.u;
  const stp_search *s = &b->t->search;
  const double *x = s->x + from, *y = s->y + from, *z = s->z + from;
  const double *other = b->t->w + from;
  const size_t at = b->batch.n, padded = stp_padded(count);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) {
    const double side = x[j] * u.x + y[j] * u.y + z[j] * u.z < 0 ? -1 : 1;
    const double dx = x[j] - side * u.x, dy = y[j] - side * u.y;
    const double dz = z[j] - side * u.z;
    const double chord = sqrt(dx * dx + dy * dy + dz * dz);
    const double arc = 2 * stp_small_asin(chord / 2);
    b->batch.d[at + j] = side < 0 ? M_PI - arc : arc;
    b->w[at + j] = w * other[j];
  }
}

@ The two rows of our table become two loops.

@c
STP_WIDE static void weigh_inner(bench *b)
{
  const size_t padded = stp_padded(b->batch.n);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) b->w[j] = 2 * stp_greater(b->w[j], 0);
}
@#
STP_WIDE static void weigh_outer(bench *b)
{
  const size_t padded = stp_padded(b->batch.n);
  const double limit = b->limit;
#pragma omp simd
  for (size_t j = 0; j < padded; j++) {
    const double beyond = b->factor[j];
    const double e = b->batch.d[j] <= limit ? 1 : beyond;
    b->w[j] = e * fabs(b->w[j]) + stp_greater(b->w[j], 0);
  }
}
@#
STP_WIDE static void apply_factor(bench *b)
{
  const size_t padded = stp_padded(b->batch.n);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) b->w[j] *= b->factor[j];
}

@ A pair that has expired was counted for its first point, but should no longer
be once $r$ has passed that point's limit. The border correction will want to
take such pairs back.

@c
static void note_expiry(bench *b)
{
  const stp_bins *bins = b->t->bins;
  if (b->limit < 0) return;
  double sum = 0;
  for (size_t j = 0; j < b->batch.n; j++)
    sum += b->batch.d[j] <= b->limit ? fabs(b->w[j]) : 0;
  b->total[stp_bin_of(bins, nextafter(b->limit, INFINITY))].expired += sum;
}

@ Adding to the totals is the one step that goes a pair at a time, because two
lanes might want the same bin.

@c
STP_WIDE static void tally(bench *restrict b, stp_pair_total *restrict total)
{
  const stp_bins bins = *b->t->bins;
  const size_t n = b->batch.n, padded = stp_padded(n);
  const double *d = b->batch.d;
#pragma omp simd
  for (size_t j = 0; j < padded; j++) b->slot[j] = stp_slot_of(&bins, d[j]);
  if (!b->t->weights.moments)
    for (size_t j = 0; j < n; j++)
      total[stp_bin_from(&bins, b->slot[j], d[j])].weight += b->w[j];
  else
    for (size_t j = 0; j < n; j++) {
      const size_t k = stp_bin_from(&bins, b->slot[j], d[j]);
      const double w = b->w[j], offset = d[j] - bins.r[k];
      total[k].weight += w;
      total[k].first += w * offset;
      total[k].second += w * offset * offset;
    }
}

@ A batch is emptied by taking it through these steps in turn.

@c
static stp_status flush(bench *b, stp_error *error)
{
  const stp_pair_weights *e = &b->t->weights;
  if (b->batch.n == 0) return STP_OK;
  if (e->symmetric) {
    STP_TRY(e->symmetric(&b->batch, b->factor, e->context, error));
    apply_factor(b);
  }
  if (!b->outer) weigh_inner(b);
  else {
    if (e->beyond) STP_TRY(e->beyond(&b->batch, b->factor, e->context, error));
    else {
      memset(b->factor, 0, stp_padded(b->batch.n) * sizeof *b->factor);
      note_expiry(b);
    }
    weigh_outer(b);
  }
  tally(b, b->total);
  b->batch.n = 0;
  return STP_OK;
}

@ A long run may fill the batch several times.

@c
static stp_status take(bench *b, double w, size_t from, size_t to,
  stp_error *error)
{
  while (from < to) {
    const size_t room = (STP_BATCH - b->batch.n) / STP_LANES * STP_LANES;
    const size_t count = to - from < room ? to - from : room;
    if (b->t->search.z) measure_on_sphere(b, w, from, count);
    else measure_in_plane(b, w, from, count);
    b->batch.n += count;
    from += count;
    if (from < to) STP_TRY(flush(b, error));
  }
  return STP_OK;
}

@ Inner points share their batches, and an outer point has its batch to itself.
It finds itself in one of its runs, and steps over itself by number and not by
distance, because coincident points do make a pair.

@c
static stp_status visit(bench *b, size_t i, stp_span *span, stp_error *error)
{
  const traversal *t = b->t;
  const stp_search *s = &t->search;
  const stp_point u = {s->x[i], s->y[i], s->z ? s->z[i] : 0};
  const bool outer = t->w[i] < 0;
  if (outer || b->outer) STP_TRY(flush(b, error));
  b->batch.u = u;
  b->outer = outer;
  if (outer) b->limit = t->weights.limit[s->index[i]];
  const double w = fabs(t->w[i]);
  const size_t n = stp_search_near(s, u, b->batch.reach, outer ? 0 : i + 1,
    span);
  for (size_t k = 0; k < n; k++) {
    if (span[k].from <= i && i < span[k].to) {
      STP_TRY(take(b, w, span[k].from, i, error));
      span[k].from = i + 1;
    }
    STP_TRY(take(b, w, span[k].from, span[k].to, error));
  }
  return STP_OK;
}

@ A task is a block of consecutive points, which have most of their neighbours in
common. The blocks depend only on the problem, and their totals are added in
order, so the number of threads does not show in the result.

@c
static stp_status visit_block(size_t k, double *part, void *context,
  stp_error *error)
{
  const traversal *t = context;
  const stp_search *s = &t->search;
  stp_span *span = stp_allocate(s->ny * s->nz, sizeof *span, error);
  if (!span) return STP_NO_MEMORY;
  bench b = {.t = t, .total = (stp_pair_total *) part};
  b.batch.reach = t->bins->r[t->bins->n - 1];
  stp_status status = STP_OK;
  for (size_t i = k * t->block; i < (k + 1) * t->block && i < s->n; i++)
    if ((status = visit(&b, i, span, error))) break;
  free(span);
  return status ? status : flush(&b, error);
}

@ The weights are put in the order of the search, and given their signs.

@c
static stp_status sign_weights(traversal *t, stp_error *error)
{
  const double *weight = t->weights.weight, *limit = t->weights.limit;
  const double reach = t->bins->r[t->bins->n - 1];
  t->w = stp_allocate(t->search.n + STP_LANES, sizeof *t->w, error);
  if (!t->w) return STP_NO_MEMORY;
  for (size_t j = 0; j < t->search.n; j++) {
    const size_t i = t->search.index[j];
    const double w = weight ? weight[i] : 1;
    if (!(w >= 0 && isfinite(w)))
      return stp_fail(error, STP_BAD_ARGUMENT,
        "point %zu has weight %g, which is negative or not finite", i + 1, w);
    t->w[j] = limit && limit[i] < reach ? -w : w;
  }
  return STP_OK;
}

@ A block must be large enough to be worth the clearing and adding of its
totals.

@c
stp_status stp_sum_pairs(const stp_pattern *x, const stp_bins *bins,
  const stp_pair_weights *weights, stp_pair_total *total, const stp_run *run,
  stp_error *error)
{
  traversal t = {.bins = bins, .block = 512 + bins->n / 2};
  const size_t width = (bins->n + 1) * (sizeof *total / sizeof(double));
  if (weights) t.weights = *weights;
  double *sum = stp_allocate(width, sizeof *sum, error);
  stp_status status = sum ? stp_search_make(x, &t.search, error)
    : STP_NO_MEMORY;
  if (!status) status = sign_weights(&t, error);
  if (!status)
    status = stp_parallel_sum((x->n + t.block - 1) / t.block, visit_block, &t,
      width, sum, "pairs", run, error);
  if (!status) memcpy(total, sum, bins->n * sizeof *total);
  stp_search_free(&t.search);
  free(t.w), free(sum);
  return status;
}
