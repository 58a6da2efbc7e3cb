namespace FastRosen.Algebra;

/// <summary>Which code factors a band: a native library, or by default the managed kernels.</summary>
internal readonly record struct Backend(Lapack? Native);
