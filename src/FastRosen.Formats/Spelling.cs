namespace FastRosen.Formats;

/// <summary>How units and statuses are spelled in files and on the command line.</summary>
internal static class Spelling
{
    /// <summary>The unit's symbol: <c>mm</c>, <c>cm</c>, <c>m</c>, <c>in</c>, or empty for none.</summary>
    /// <param name="unit">The unit.</param>
    public static string Of(LengthUnit unit) => unit switch
    {
        LengthUnit.Unspecified => "",
        LengthUnit.Millimetre => "mm",
        LengthUnit.Centimetre => "cm",
        LengthUnit.Metre => "m",
        LengthUnit.Inch => "in",
        _ => throw new ArgumentOutOfRangeException(nameof(unit)),
    };

    /// <summary>The status as a layout file has it, such as <c>local-minimum</c>.</summary>
    /// <param name="status">The status.</param>
    public static string Of(SolveStatus status) => status switch
    {
        SolveStatus.LocalMinimum => "local-minimum",
        SolveStatus.TimeLimit => "time-limit",
        SolveStatus.Cancelled => "cancelled",
        SolveStatus.Stalled => "stalled",
        SolveStatus.EffortLimit => "effort-limit",
        _ => throw new ArgumentOutOfRangeException(nameof(status)),
    };
}
