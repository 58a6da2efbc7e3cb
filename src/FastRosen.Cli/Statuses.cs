namespace FastRosen.Cli;

/// <summary>The status of a file that several solves made.</summary>
internal static class Statuses
{
    /// <summary>The one that says most about why the result is no minimum.</summary>
    public static SolveStatus Join(IEnumerable<SolveStatus> all) => all.Append(SolveStatus.LocalMinimum).MaxBy(Urgency);

    private static int Urgency(SolveStatus status) => status switch
    {
        SolveStatus.LocalMinimum => 0,
        SolveStatus.Stalled => 1,
        SolveStatus.Cancelled => 3,
        _ => 2,
    };
}
