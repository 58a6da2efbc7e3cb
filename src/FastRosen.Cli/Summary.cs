using FastRosen.Formats.Reading;
using static FastRosen.Cli.Wording;

namespace FastRosen.Cli;

/// <summary>The report on a layout, in the words of the shop floor.</summary>
internal static class Summary
{
    /// <summary>The columns that were read. Shorthand and bare numbers have none to name.</summary>
    public static void PrintColumns(ListReport list, Terminal terminal)
    {
        foreach ((int row, string columns) in list.Headers)
            terminal.Report("Columns", columns + (row > 0 ? $" ({list.RowWord} {row})" : ""));
    }

    /// <summary>Diameters are named so that a mix-up with radii shows.</summary>
    public static void PrintParts(double[] radii, LengthUnit unit, Terminal terminal)
    {
        double[] diameters = [.. radii.Select(radius => 2 * radius).Distinct()];
        string range = diameters.Length == 1 ? "diameter" : $"diameters {Length(diameters.Min(), default)} to";
        string sizes = Count(diameters.Length, "size");
        terminal.Report("Parts", $"{radii.Length} in {sizes}, {range} {Length(diameters.Max(), unit)}");
    }

    /// <summary>What can be read off any layout.</summary>
    public static void PrintLayout(LayoutFile layout, Terminal terminal)
    {
        (Strip strip, LengthUnit unit, double density) = (layout.Strip, layout.Unit, layout.Density);
        PrintParts([.. layout.Parts.Select(part => part.Circle.Radius)], unit, terminal);
        terminal.Report("Strip", $"{Length(strip.Width, unit)} wide"
            + (strip.Gap > 0 ? $", gap {Length(strip.Gap, unit)}" : "")
            + (strip.Margin > 0 ? $", margin {Length(strip.Margin, unit)}" : "")
            + (strip.Obstacles.IsEmpty ? "" : $", {Count(strip.Obstacles.Length, "obstacle")}"));
        terminal.Report("Length", Length(layout.Length, unit));
        terminal.Report("Yield", Percent(density));
        terminal.Report("Waste", $"{Percent(1 - density)} ({Area((1 - density) * strip.Width * layout.Length, unit)})");
    }

    public static void PrintSolve(LayoutFile layout, SolveResult result, Terminal terminal)
    {
        string bound = Length(result.LowerBound, layout.Unit), distance = Percent(Math.Max(0, result.DistanceToBound));
        terminal.Report("Lower bound", $"{bound} (the length is {distance} above it)");
        terminal.Report("Time", Invariant($"{layout.Seconds:F3} s"));
        terminal.Report("Status", Spelling.Of(result.Status) + result.Status switch
        {
            SolveStatus.LocalMinimum => " (no small move shortens it)",
            SolveStatus.TimeLimit => " (safe to cut; more time may shorten it)",
            SolveStatus.EffortLimit => " (safe to cut; a greater --effort may shorten it)",
            SolveStatus.Cancelled => " (safe to cut; the best layout so far)",
            _ => " (safe to cut; not confirmed as a minimum)",
        });
    }

    /// <summary>Metric sheet is bought by the square metre.</summary>
    private static string Area(double area, LengthUnit unit) => unit switch
    {
        LengthUnit.Millimetre => Invariant($"{area / 1e6:G4} sq m"),
        LengthUnit.Centimetre => Invariant($"{area / 1e4:G4} sq m"),
        LengthUnit.Unspecified => Invariant($"area {area:G6}"),
        _ => Invariant($"{area:G6} sq {Spelling.Of(unit)}"),
    };
}
