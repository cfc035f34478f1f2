@* Random waves. On a circle a stationary field is easy to make. Take $m$
equally spaced places, numbered $0$ to $m-1$, and add up waves that fit round
the circle, each with a random height and phase. Call $\zeta$ \emph{complex
noise} if its real and imaginary parts are independent standard normal numbers.

\begin{lemma}\label{lem:waves}
Let $\zeta_k$ be finitely many independent complex noises, $a_k$ real numbers,
and $\varphi_k$ any real functions. Then
$Y(u)=\operatorname{Re}\sum_ka_k\zeta_ke^{i\varphi_k(u)}$ is a Gaussian field of
mean zero, and
\[ \Cov\bigl(Y(u),Y(v)\bigr)
   =\sum_ka_k^2\cos\bigl(\varphi_k(u)-\varphi_k(v)\bigr). \]
\end{lemma}
\begin{proof}
With $\zeta_k=A_k+iB_k$, term $k$ is
$a_k\bigl(A_k\cos\varphi_k(u)-B_k\sin\varphi_k(u)\bigr)$, which is linear in
independent normal numbers. Different terms are independent, and term $k$ adds
$a_k^2\bigl(\cos\varphi_k(u)\cos\varphi_k(v)
+\sin\varphi_k(u)\sin\varphi_k(v)\bigr)$
to the covariance.
\end{proof}

On our circle $\varphi_k(j)=2\pi jk/m$. Frequencies $k$ and $m-k$ give the same
cosine, so we keep only $0\le k\le m/2$ and let each stand for its twin as well.
The \emph{multiplicity} $n_k$ is 2, except for $k=0$ and $k=m/2$, which are
their own twins. Given complex numbers $Z_k$ for the lowest |count| frequencies,
this module puts
\[ \operatorname{Re}\sum_k\sqrt{n_k}\,Z_ke^{2\pi ijk/m} \]
in |row[j]|, an array for a transform of $m$ by~1.

@(waves-private.h@>=
#ifndef STP_WAVES_PRIVATE_H
#define STP_WAVES_PRIVATE_H
#include "fourier.h"
@#
static inline double stp_multiplicity(size_t k, size_t m)
{
  return k == 0 || 2 * k == m ? 1 : 2;
}
void stp_sum_waves(const stp_fourier *f, size_t count, const double *Z,
  double *row);
#endif

@ The backward transform adds each wave to its conjugate twin, which doubles the
real part where we want a factor of~$\sqrt2$.

@c
#include "waves-private.h"
#include <math.h>
#include <string.h>
@#
void stp_sum_waves(const stp_fourier *f, size_t count, const double *Z,
  double *row)
{
#pragma omp simd
  for (size_t k = 0; k < 2 * count; k++) row[k] = M_SQRT1_2 * Z[k];
  memset(row + 2 * count, 0, (f->stride - 2 * count) * sizeof *row);
  row[0] = Z[0], row[1] = 0;
  if (2 * (count - 1) == f->nx) row[f->nx] = Z[f->nx], row[f->nx + 1] = 0;
  stp_fourier_backward(f, row);
}
