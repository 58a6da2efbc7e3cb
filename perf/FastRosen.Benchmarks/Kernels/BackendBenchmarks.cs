using BenchmarkDotNet.Attributes;
using FastRosen.Algebra;

namespace FastRosen.Benchmarks.Kernels;

/// <summary>Assembling and factoring the band of 10,000 circles on each back end that is installed.</summary>
public class BackendBenchmarks : KernelBenchmarks
{
    private const int Circles = 10_000;

    public static IEnumerable<LapackBackend> Installed =>
    [
        LapackBackend.Managed,
        .. LapackLocator.FindOpenBlas() is null ? [] : new[] { LapackBackend.OpenBlas },
        .. MklPath is null && LapackLocator.FindMkl() is null ? [] : new[] { LapackBackend.Mkl },
    ];

    [Params(56, 380)]
    public int Width { get; set; }

    [ParamsSource(nameof(Installed))]
    public LapackBackend Backend { get; set; }

    private static string? MklPath => Environment.GetEnvironmentVariable("FASTROSEN_TEST_MKL");

    [GlobalSetup]
    public void SetUp()
    {
        string? path = Backend == LapackBackend.Mkl ? MklPath : null;
        var options = new SolverOptions { Lapack = Backend, LapackPath = path };
        Load(Circles, Width, BackendChoice.Resolve(options));
    }

    [Benchmark]
    public bool Factor() => Bench.Matrix.TryFactor(Ridge, 0, default);
}
