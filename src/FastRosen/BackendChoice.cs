using FastRosen.Algebra;

namespace FastRosen;

/// <summary>Turns the options, or else the environment, into a LAPACK back end.</summary>
internal static class BackendChoice
{
    private const string Variable = "FASTROSEN_LAPACK";

    /// <exception cref="DllNotFoundException">A back end was asked for and cannot be loaded.</exception>
    public static Backend Resolve(SolverOptions options)
    {
        (LapackBackend kind, string? path) = options is { Lapack: LapackBackend.Automatic, LapackPath: null }
            ? Parse(Environment.GetEnvironmentVariable(Variable))
            : (options.Lapack, options.LapackPath);
        if (!Enum.IsDefined(kind))
            throw new ArgumentException($"{(int)kind} is not a LAPACK back end.");
        if (path != null)
            return new Backend(Load(kind, path));
        return kind switch
        {
            LapackBackend.Mkl => new Backend(
                LapackLocator.FindMkl() ?? throw Missing("Intel MKL", "Add an MKL.NET runtime package or oneAPI")),
            LapackBackend.OpenBlas => new Backend(
                LapackLocator.FindOpenBlas() ?? throw Missing("OpenBLAS", "Install it")),

            // No native library has beaten the managed kernels at any width, so none is loaded unasked.
            _ => default,
        };
    }

    public static (LapackBackend Kind, string? Path) Parse(string? setting) => setting?.Trim().ToUpperInvariant() switch
    {
        null or "" or "AUTO" => (LapackBackend.Automatic, null),
        "MKL" => (LapackBackend.Mkl, null),
        "OPENBLAS" => (LapackBackend.OpenBlas, null),
        "MANAGED" => (LapackBackend.Managed, null),
        _ => (LapackBackend.Automatic, setting),
    };

    private static Lapack Load(LapackBackend kind, string path)
    {
        if (kind == LapackBackend.Managed)
            throw new ArgumentException("The managed back end takes no library path.");
        Lapack lapack = LapackLocator.Load(path);
        return (kind == LapackBackend.Mkl && !lapack.IsMkl) || (kind == LapackBackend.OpenBlas && !lapack.IsOpenBlas)
            ? throw new DllNotFoundException($"{kind} was asked for, but '{path}' is {lapack.Description}.")
            : lapack;
    }

    private static DllNotFoundException Missing(string name, string remedy) =>
        new($"{name} was asked for and cannot be loaded. {remedy}, give its path, or choose another back end.");
}
