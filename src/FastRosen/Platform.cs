using FastRosen.Algebra;

namespace FastRosen;

/// <summary>What the solver runs on in this process.</summary>
public static class Platform
{
    /// <summary>The library's version, such as "0.1.0".</summary>
    public static string Version => typeof(Platform).Assembly.GetName().Version!.ToString(3);

    /// <summary>The vector instructions that the kernels use, such as "AVX2 + FMA (256 bits)".</summary>
    public static string VectorInstructions => Simd.Description;

    /// <summary>Names the LAPACK back end that these options select, with its version.</summary>
    /// <remarks>Unless a native library is asked for, this is "managed".</remarks>
    /// <param name="options">The options of a solver.</param>
    /// <exception cref="DllNotFoundException">A back end was asked for and cannot be loaded.</exception>
    public static string DescribeLapack(SolverOptions options = default) =>
        BackendChoice.Resolve(options).Native?.Description ?? "managed";
}
