// Prints test-data/mono.tsv: what System.Numerics gives for every function that it has.
// Without intrinsics Mono takes sines from the C library, as .NET does, and not from the x87 unit.
// mcs -r:System.Numerics mono.cs && mono -O=-intrins mono.exe > ../mono.tsv
using System;
using System.Globalization;
using System.Numerics;

static class Table {
  static readonly double[] Parts = {
    0, -0.0, 1e-310, 0.5, -1, 2.5, -720, 1.7e308, double.PositiveInfinity, double.NegativeInfinity, double.NaN };

  static string Text(double x) => x == 0 && 1 / x < 0 ? "-0" : x.ToString("R", CultureInfo.InvariantCulture);
  static string Text(Complex z) => Text(z.Real) + "\t" + Text(z.Imaginary);

  static void Rows(string name, Func<Complex, Complex> f, string w = "\t") {
    foreach (var a in Parts)
      foreach (var b in Parts)
        Console.WriteLine(string.Join("\t", name, "special", Text(new Complex(a, b)), w, Text(f(new Complex(a, b)))));
  }

  static void Main() {
    Console.WriteLine("op\tband\tz_re\tz_im\tw_re\tw_im\tre\tim");
    Rows("abs", z => z.Magnitude);
    Rows("ln", Complex.Log);
    foreach (var name in "Sqrt Exp Log10 Sin Cos Tan Sinh Cosh Tanh Asin Acos Atan".Split(' '))
      Rows(name.ToLower(), z => (Complex)typeof(Complex).GetMethod(name).Invoke(null, new object[] { z }));
    foreach (var w in new[] { new Complex(2, 0), new Complex(-0.5, 1.5), new Complex(double.PositiveInfinity, 0) })
      Rows("pow", z => Complex.Pow(z, w), Text(w));
  }
}
