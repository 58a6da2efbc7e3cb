using static FastRosen.Cli.Wording;

namespace FastRosen.Cli;

/// <summary>The lines of the summary that only a job on sheets has.</summary>
internal static class SheetSummary
{
    /// <summary>With the other lines, a screenful.</summary>
    private const int MostListed = 12;

    public static void PrintStock(LayoutFile layout, Terminal terminal)
    {
        var use = new StockUse(layout.Sheets);
        List(layout.Sheets.Count, "layout", terminal, index =>
            ($"Layout {index + 1}", Describe(layout.Sheets[index], use.YieldOf(index), layout.Unit)));
        terminal.Report("Sheets", Invariant($"{layout.SheetCount:N0} in {Count(layout.Sheets.Count, "layout")}")
            + layout.LeastSheets switch
            {
                null => "",
                // With parts left over, the bound is that of the whole order, which these sheets do not hold.
                int least when layout.Unplaced.Count > 0 => Invariant($" (the whole order needs at least {least:N0})"),
                int least when least == layout.SheetCount => " (proven least)",
                int least => Invariant($" (lower bound {least:N0})"),
            }
            + Summary.Clearances(layout));
        var store = layout.Sheets
            .GroupBy(sheet => (sheet.Material, sheet.Width, Length: sheet.IsCoil ? 0 : sheet.Length)).ToArray();
        List(store.Length, "size", terminal, index => ("From store", Take([.. store[index]], layout.Unit)));
    }

    public static void PrintUnplaced(LayoutFile layout, Terminal terminal) =>
        List(layout.Unplaced.Count, "kind", terminal, index =>
        {
            UnplacedPart part = layout.Unplaced[index];
            string size = Diameters(part.Radius, part.InnerRadius, layout.Unit);
            return ("Not placed", Invariant($"{part.Quantity:N0} x \"{part.Id}\", diameter {size}{Of(part.Material)}"));
        });

    /// <summary>A long list keeps its last line, since the last layout is the one with the remnant.</summary>
    private static void List(int count, string noun, Terminal terminal, Func<int, (string Label, string Text)> line)
    {
        int leading = count > MostListed ? MostListed - 2 : count;
        for (int index = 0; index < leading; index++)
            Print(index);
        if (leading == count)
            return;
        terminal.Report("...", Count(count - leading - 1, $"more {noun}"));
        Print(count - 1);

        void Print(int index)
        {
            (string label, string text) = line(index);
            terminal.Report(label + " ", text);
        }
    }

    private static string Describe(CutSheet sheet, double yield, LengthUnit unit) =>
        Invariant($"cut {sheet.Repeat:N0} x, {Size(sheet, unit)}{(sheet.IsCoil ? " of coil" : "")}{Of(sheet.Material)}")
        + $": {Count(sheet.Parts.Count, "part")}, yield {Percent(yield)}"
        + (sheet.IsCoil ? "" : $", used {Length(sheet.Used, unit)}, remnant {Length(sheet.Remnant, unit)}");

    private static string Take(CutSheet[] alike, LengthUnit unit) => (alike[0].IsCoil
        ? CoilLength(alike.Sum(coil => coil.Repeat * coil.Length), unit)
            + $" of coil {Length(alike[0].Width, unit)} wide"
        : $"{Count(alike.Sum(sheet => sheet.Repeat), "sheet")} of {Size(alike[0], unit)}") + Of(alike[0].Material);

    /// <summary>Metric coil is drawn by the metre.</summary>
    private static string CoilLength(double length, LengthUnit unit) => unit switch
    {
        LengthUnit.Millimetre => Length(length / 1000, LengthUnit.Metre),
        LengthUnit.Centimetre => Length(length / 100, LengthUnit.Metre),
        _ => Length(length, unit),
    };

    private static string Size(CutSheet sheet, LengthUnit unit) =>
        $"{Length(sheet.Width, default)} x {Length(sheet.Length, unit)}";

    private static string Of(string material) => material.Length > 0 ? $" ({material})" : "";
}
