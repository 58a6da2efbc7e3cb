using BenchmarkDotNet.Attributes;
using FastRosen.Algebra;

namespace FastRosen.Benchmarks.Kernels;

/// <summary>Assembling and factoring bands from narrow to very wide on each back end that is installed.</summary>
public class BackendBenchmarks : KernelBenchmarks
{
    public static IEnumerable<(int Circles, int Width)> Jobs => [(10_000, 56), (10_000, 380), (40_000, 500)];

    public static IEnumerable<LapackBackend> Installed =>
    [
        LapackBackend.Managed,
        .. LapackLocator.FindOpenBlas() is null ? [] : new[] { LapackBackend.OpenBlas },
        .. MklPath is null && LapackLocator.FindMkl() is null ? [] : new[] { LapackBackend.Mkl },
    ];

    [ParamsSource(nameof(Jobs))]
    public (int Circles, int Width) Job { get; set; }

    [ParamsSource(nameof(Installed))]
    public LapackBackend Backend { get; set; }

    private static string? MklPath => Environment.GetEnvironmentVariable("FASTROSEN_TEST_MKL");

    [GlobalSetup]
    public void SetUp()
    {
        string? path = Backend == LapackBackend.Mkl ? MklPath : null;
        var options = new SolverOptions { Lapack = Backend, LapackPath = path };
        Load(Job.Circles, Job.Width, BackendChoice.Resolve(options));
    }

    [Benchmark]
    public bool Factor() => Bench.Matrix.TryFactor(Ridge, 0, default);
}
