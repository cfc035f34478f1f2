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
factor is positive, and depends only on the difference $v-u$ and not on its
sign. The other is~1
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
  double dx[STP_BATCH], dy[STP_BATCH]; /* $v-u$, for a |symmetric| factor in
    the plane */
  double d[STP_BATCH];
  size_t n;
  double reach;
  stp_point u;
} stp_pair_batch;
typedef stp_status stp_pair_factor(const stp_pair_batch *batch, double *factor,
  const void *context, stp_error *error);

@ Call a point \emph{inner} if its limit is out of reach, and \emph{outer} if it
is not. A pair of inner points has the same weight in both orders, so we visit
it once, from the earlier point, and count it twice; that halves the work. An
outer point must visit all its neighbours, since its weights are its own. While
it is there, it also settles the account of each inner neighbour for the pair
taken in the other order. So when $u$ looks at~$v$, the product of $w(u)w(v)$
and the symmetric factor is to be multiplied by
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

@ Each task has a bench of its own, small enough to stay in the fastest cache,
and four sums for each bin. There is one bin more than the caller asked for. It
takes the pairs that turn out to be too far apart, so that they need no test.

@c
typedef struct account {
  double sum[4], expired;
} account;
typedef struct bench {
  _Alignas(64) double w[STP_BATCH];
  double factor[STP_BATCH];
  int32_t bin[STP_BATCH];
  stp_pair_batch batch;
  bool outer; /* is the batch that of an outer point? */
  double limit; /* and if so, its limit */
  const traversal *t;
  account *account;
} bench;

@ Here pairs enter the batch: |u|, of weight~|w|, with |count| consecutive
points. The distance is computed just as the plane itself computes it, to the
last bit. The loop runs on to the end of its group of lanes, and the surplus is
written over by the next run.

@c
static STP_WIDE void measure_in_plane(bench *restrict b, double w, size_t from,
  size_t count)
{
  const stp_point u = b->batch.u;
  const double *x = b->t->search.x + from, *y = b->t->search.y + from;
  const double *other = b->t->w + from;
  const size_t at = b->batch.n, padded = stp_padded(count);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) {
    const double dx = x[j] - u.x, dy = y[j] - u.y;
    b->batch.d[at + j] = sqrt(dx * dx + dy * dy);
    b->w[at + j] = w * other[j];
  }
  if (!b->t->weights.symmetric) return;
#pragma omp simd
  for (size_t j = 0; j < padded; j++)
    b->batch.dx[at + j] = x[j] - u.x, b->batch.dy[at + j] = y[j] - u.y;
}

@ On the sphere an arc $d$ has $\norm{v-u}=2\sin(d/2)$ and
$\norm{v+u}=2\sin((\pi-d)/2)$. We use whichever is shorter, which keeps all the
digits near 0 and near~$\pi$, and stays within the range of our arcsine.

@c
static STP_WIDE void measure_on_sphere(bench *restrict b, double w, size_t from,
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

@ Bin numbers are half the size of distances, and go sixteen at a time. Before a
batch is emptied, its idle lanes are filled with pairs that are out of reach.

@c
static size_t padded_twice(size_t n)
{
  return 2 * stp_padded((n + 1) / 2);
}
@#
static void pad(stp_pair_batch *batch)
{
  for (size_t j = batch->n; j < padded_twice(batch->n); j++)
    batch->d[j] = INFINITY;
}

@ The two rows of our table become two loops.

@c
static STP_WIDE void weigh_inner(bench *b)
{
  const size_t padded = stp_padded(b->batch.n);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) b->w[j] = 2 * stp_greater(b->w[j], 0);
}
@#
static STP_WIDE void weigh_outer(bench *b)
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
static STP_WIDE void apply_factor(bench *b)
{
  const size_t padded = stp_padded(b->batch.n);
#pragma omp simd
  for (size_t j = 0; j < padded; j++) b->w[j] *= b->factor[j];
}

@ A pair that has expired was counted for its first point, but should no longer
be once $r$ has passed that point's limit. The border correction will want to
take such pairs back. Each lane keeps a sum of its own, so that the order of
addition does not depend on how wide the processor is.

@c
static STP_WIDE void note_expiry(bench *b)
{
  const double limit = b->limit;
  double sum[STP_LANES] = {0};
  if (limit < 0) return;
  for (size_t at = 0; at < b->batch.n; at += STP_LANES)
#pragma omp simd
    for (size_t j = 0; j < STP_LANES; j++) {
      const double w = fabs(b->w[at + j]);
      sum[j] += b->batch.d[at + j] <= limit ? w : 0;
    }
  account *a = &b->account[stp_bin_of(b->t->bins, nextafter(limit, INFINITY))];
  for (size_t j = 0; j < STP_LANES; j++) a->expired += sum[j];
}

@ When the steps $\Delta$ are even, the bin is $\lceil d/\Delta\rceil$ for every
distance that is not within rounding of an $r_k$. We work that out in every
lane, once with $d$ a hair too short and once a hair too long, and if the two
agree throughout the batch we are done. Otherwise each distance is looked up.

@c
static STP_WIDE bool divide_into_bins(bench *b)
{
  const double scale = b->t->bins->per_step, last = (double) b->t->bins->n - 1;
  const size_t padded = padded_twice(b->batch.n);
  int32_t doubt = 0;
#pragma omp simd reduction(| : doubt)
  for (size_t j = 0; j < padded; j++) {
    const double place = stp_lesser(b->batch.d[j] * scale, last + 0.5);
    b->bin[j] = (int32_t) (place + (1 + 1e-8));
    doubt |= b->bin[j] ^ (int32_t) (place + (1 - 1e-8));
  }
  return !doubt;
}
@#
static STP_WIDE void look_up_bins(bench *b)
{
  const stp_bins bins = *b->t->bins;
  const size_t padded = padded_twice(b->batch.n);
  const double *d = b->batch.d;
#pragma omp simd
  for (size_t j = 0; j < padded; j++) b->bin[j] = stp_slot_of(&bins, d[j]);
  for (size_t j = 0; j < padded; j++)
    b->bin[j] = (int32_t) stp_bin_from(&bins, b->bin[j], d[j]);
}

@ The adding must go a pair at a time, because two lanes might want the same
bin. Even so, a pair would have to wait for its predecessor whenever they did,
as they often do in the last bin. So when the moments are not wanted, the four
sums of a bin take turns.

@c
static void add_weights(const bench *b, account *restrict a)
{
  for (size_t j = 0; j < b->batch.n; j += 4) {
    a[b->bin[j]].sum[0] += b->w[j];
    a[b->bin[j + 1]].sum[1] += b->w[j + 1];
    a[b->bin[j + 2]].sum[2] += b->w[j + 2];
    a[b->bin[j + 3]].sum[3] += b->w[j + 3];
  }
}
@#
static void add_moments(const bench *b, account *restrict a)
{
  const double *r = b->t->bins->r;
  for (size_t j = 0; j < b->batch.n; j++) {
    const int32_t k = b->bin[j];
    const double w = b->w[j], offset = b->batch.d[j] - r[k];
    a[k].sum[0] += w;
    a[k].sum[1] += w * offset;
    a[k].sum[2] += w * offset * offset;
  }
}

@ A batch is emptied by taking it through these steps in turn.

@c
static stp_status flush(bench *b, stp_error *error)
{
  const stp_pair_weights *e = &b->t->weights;
  if (b->batch.n == 0) return STP_OK;
  pad(&b->batch);
  if (e->symmetric) {
    STP_TRY(e->symmetric(&b->batch, b->factor, e->context, error));
    apply_factor(b);
  }
  if (b->outer && e->beyond)
    STP_TRY(e->beyond(&b->batch, b->factor, e->context, error));
  else if (b->outer) {
    memset(b->factor, 0, stp_padded(b->batch.n) * sizeof *b->factor);
    note_expiry(b);
  }
  if (b->outer) weigh_outer(b);
  else weigh_inner(b);
  if (!(b->t->bins->per_step > 0 && divide_into_bins(b))) look_up_bins(b);
  if (e->moments) add_moments(b, b->account);
  else add_weights(b, b->account);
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

@ A task is a block of consecutive points, which have most of their neighbours
in common. The blocks depend only on the problem, and their totals are added in
order, so the number of threads does not show in the result.

@c
static stp_status visit_block(size_t k, double *part, void *context,
  stp_error *error)
{
  const traversal *t = context;
  const stp_search *s = &t->search;
  stp_span *span = stp_allocate(s->ny * s->nz, sizeof *span, error);
  if (!span) return STP_NO_MEMORY;
  bench b = {.t = t, .account = (account *) part};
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

@ At the end the four sums are given their meanings. A block must be large
enough to be worth the clearing and adding of its accounts.

@c
static stp_pair_total close_account(const account *a, bool moments)
{
  const double *s = a->sum;
  const stp_pair_total with = {s[0], s[1], s[2], a->expired};
  const stp_pair_total without = {s[0] + s[1] + s[2] + s[3], 0, 0, a->expired};
  return moments ? with : without;
}
@#
stp_status stp_sum_pairs(const stp_pattern *x, const stp_bins *bins,
  const stp_pair_weights *weights, stp_pair_total *total, const stp_run *run,
  stp_error *error)
{
  traversal t = {.bins = bins, .block = 512 + bins->n / 2 + x->n / 128};
  const size_t width = (bins->n + 1) * (sizeof(account) / sizeof(double));
  if (weights) t.weights = *weights;
  account *sum = stp_allocate(bins->n + 1, sizeof *sum, error);
  stp_status status = sum ? stp_search_make(x, &t.search, error)
    : STP_NO_MEMORY;
  if (!status) status = sign_weights(&t, error);
  if (!status)
    status = stp_parallel_sum((x->n + t.block - 1) / t.block, visit_block, &t,
      width, (double *) sum, "pairs", run, error);
  for (size_t k = 0; !status && k < bins->n; k++)
    total[k] = close_account(&sum[k], t.weights.moments);
  stp_search_free(&t.search);
  free(t.w), free(sum);
  return status;
}
