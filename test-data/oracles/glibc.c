/* Prints test-data/glibc.tsv: what GCC and glibc give at zeros, infinities, NaNs, poles and cuts.
   gcc -O0 -fno-builtin glibc.c -lm && ./a.out > ../glibc.tsv */
#define _GNU_SOURCE
#include <complex.h>
#include <math.h>
#include <stdio.h>

#define COUNT(list) (int)(sizeof list / sizeof *list)

static const double parts[] = {0., -0., .5, -.5, 1, -1, 2, -2, INFINITY, -INFINITY, NAN};
static const double operands[] = {0., -0., 2, -3, INFINITY, -INFINITY, NAN};

static double complex modulus(double complex z) { return cabs(z); }
static double complex argument(double complex z) { return carg(z); }

static const struct {
  const char *name;
  double complex (*f)(double complex);
} functions[] = {
    {"abs", modulus}, {"arg", argument}, {"sqrt", csqrt},   {"exp", cexp},     {"ln", clog},      {"log10", clog10},
    {"sin", csin},    {"cos", ccos},     {"tan", ctan},     {"sinh", csinh},   {"cosh", ccosh},   {"tanh", ctanh},
    {"asin", casin},  {"acos", cacos},   {"atan", catan},   {"asinh", casinh}, {"acosh", cacosh}, {"atanh", catanh}};

static void part(double x) {
  if (isnan(x)) printf("\tNaN");
  else if (isinf(x)) printf(x < 0 ? "\t-Infinity" : "\tInfinity");
  else printf("\t%.17g", x);
}

static void row(const char *name, double complex z, const double complex *w, double complex result) {
  printf("%s\tspecial", name);
  part(creal(z)), part(cimag(z));
  if (w) part(creal(*w)), part(cimag(*w));
  else printf("\t\t");
  part(creal(result)), part(cimag(result));
  puts("");
}

static double complex nth(const double *list, int count, int n) { return CMPLX(list[n / count], list[n % count]); }

int main(void) {
  const int p = COUNT(parts), o = COUNT(operands);
  puts("op\tband\tz_re\tz_im\tw_re\tw_im\tre\tim");
  for (int f = 0; f < COUNT(functions); f++)
    for (int n = 0; n < p * p; n++) row(functions[f].name, nth(parts, p, n), NULL, functions[f].f(nth(parts, p, n)));
  for (int m = 0; m < o * o; m++)
    for (int n = 0; n < o * o; n++) {
      double complex z = nth(operands, o, m), w = nth(operands, o, n);
      row("mul", z, &w, z * w);
      row("div", z, &w, z / w);
      if (z == 0 || !isfinite(cabs(z) + cabs(w))) row("pow", z, &w, cpow(z, w));
    }
}
