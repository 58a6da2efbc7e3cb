namespace FastRosen.Formats.Writing;

/// <summary>The kinds of part in a picture, largest first. A number stands in where an id does not fit.</summary>
internal sealed class Legend
{
    /// <summary>With more entries, the legend would outgrow the picture.</summary>
    private const int MostEntries = 120;

    /// <summary>Enough of an id to tell it from others. Its tooltip has the rest.</summary>
    private const int LongestId = 40;

    private readonly Dictionary<(string Id, double Radius, double InnerRadius), int> numbers = [];

    public Legend(LayoutFile layout)
    {
        var kinds = layout.Copies.AggregateBy(copy => Kind(copy.Part), 0, (sum, copy) => sum + copy.Count).ToArray();
        if (kinds.Length > MostEntries)
            return;
        foreach ((var kind, int count) in kinds.OrderByDescending(kind => kind.Key.Radius))
        {
            numbers[kind] = Entries.Count + 1;
            Entries.Add((kind.Radius, $"#{Entries.Count + 1} {Line(kind.Id, count, kind.Radius, kind.InnerRadius)}"));
        }
    }

    /// <summary>Empty if there are too many kinds to list.</summary>
    public List<(double Radius, string Text)> Entries { get; } = [];

    public static string Line(string id, int count, double radius, double innerRadius) =>
        $"{PlainText.Shorten(id, LongestId)}: {count} × {Sizes.Of(radius, innerRadius)}";

    /// <summary>What may stand in a part's circle, the best first.</summary>
    public string[] Labels(PlacedPart part) =>
        numbers.TryGetValue(Kind(part), out int number) ? [part.Id, $"#{number}"] : [part.Id];

    private static (string Id, double Radius, double InnerRadius) Kind(PlacedPart part) =>
        (part.Id, part.Circle.Radius, part.InnerRadius);
}
