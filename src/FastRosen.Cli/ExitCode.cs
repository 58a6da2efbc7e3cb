namespace FastRosen.Cli;

/// <summary>The exit statuses, which scripts rely on.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int Violation = 1;
    public const int BadInput = 2;
    public const int OutOfStock = 3;
}
