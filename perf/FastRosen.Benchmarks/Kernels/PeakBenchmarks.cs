using System.Numerics;
using BenchmarkDotNet.Attributes;
using FastRosen.Algebra;
using FastRosen.Runtime;

namespace FastRosen.Benchmarks.Kernels;

/// <summary>
/// The factorisation at 1,000 circles, beside the processor's clock and its peak rate of
/// multiply-adds. Set-up prints the floating-point operations to divide by.
/// </summary>
public class PeakBenchmarks : KernelBenchmarks
{
    private const int Repeats = 1000;

    private Buffer<double> ones;
    private long seed = 3;

    [GlobalSetup]
    public void SetUp()
    {
        Load(1000);
        ones = Bench.Arena.Take<double>(Vector<double>.Count);
        ones.Store(0, Vector<double>.One);

        BandMatrix band = Bench.Matrix.Band;
        long flops = 0;
        for (int row = 0; row < band.Size; row++)
        {
            for (int column = band.FirstColumn(row); column <= row; column++)
                flops += 2 * (column - Math.Max(band.FirstColumn(row), band.FirstColumn(column))) + 1;
        }
        Console.WriteLine($"// Flops: {flops} to factor, {2 * Vector<double>.Count} in a multiply-add.");
    }

    /// <summary>A chain of multiplications, which take three cycles each on x64.</summary>
    [Benchmark(OperationsPerInvoke = 3 * 4 * Repeats)]
    public long Cycle()
    {
        long value = seed;
        for (int i = 0; i < Repeats; i++)
        {
            value *= value;
            value *= value;
            value *= value;
            value *= value;
        }
        return seed = value;
    }

    [Benchmark(OperationsPerInvoke = 10 * Repeats)]
    public double MultiplyAdd()
    {
        Vector<double> one = ones.Load(0), a = one, b = one, c = one, d = one, e = one;
        Vector<double> f = one, g = one, h = one, j = one, k = one;
        for (int i = 0; i < Repeats; i++)
        {
            (a, b, c, d, e) = (Next(a), Next(b), Next(c), Next(d), Next(e));
            (f, g, h, j, k) = (Next(f), Next(g), Next(h), Next(j), Next(k));
        }
        return Vector.Sum(a + b + c + d + e + f + g + h + j + k);

        Vector<double> Next(Vector<double> sum) => Vector.MultiplyAddEstimate(one, one, sum);
    }

    [Benchmark]
    public bool Factor() => Bench.Matrix.TryFactor(Ridge, 0, default);
}
