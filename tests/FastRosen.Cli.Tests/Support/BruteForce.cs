namespace FastRosen.Cli.Tests.Support;

/// <summary>The constraints of a layout, tested pair by pair.</summary>
internal static class BruteForce
{
    public static int CountViolations(LayoutFile layout) =>
        layout.Sheets.Sum(sheet => CountViolations(sheet, layout.Gap, layout.Margin));

    private static int CountViolations(CutSheet sheet, double gap, double margin)
    {
        PlacedPart[] all = [.. sheet.Parts, .. sheet.Obstacles.ToArray().Select(circle => new PlacedPart("", circle))];
        Circle[] parts = [.. sheet.Parts.Select(part => part.Circle)];
        IEnumerable<double> slacks = parts.SelectMany((part, i) => all.Skip(i + 1)
            .Select(other => Clearance(all[i], other) - gap)
            .Concat(new[] { part.X, part.Y, sheet.Length - part.X, sheet.Width - part.Y }
                .Select(distance => distance - margin - part.Radius)));
        double allowed = 1e-9 * parts.Select(part => part.Radius).Append(0).Max();
        bool isUnderstated = parts.Select(part => part.X + part.Radius + margin - allowed)
            .Any(end => end > sheet.Used && end <= sheet.Length);
        return slacks.Append(sheet.Length - sheet.Used).Count(slack => slack < -allowed) + (isUnderstated ? 1 : 0);
    }

    private static double Clearance(PlacedPart one, PlacedPart other)
    {
        double distance = double.Hypot(one.Circle.X - other.Circle.X, one.Circle.Y - other.Circle.Y);
        double within = Math.Max(one.InnerRadius - other.Circle.Radius, other.InnerRadius - one.Circle.Radius);
        return Math.Max(distance - one.Circle.Radius - other.Circle.Radius, within - distance);
    }
}
