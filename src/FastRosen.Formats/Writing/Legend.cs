namespace FastRosen.Formats.Writing;

/// <summary>The kinds of part in a picture, largest first. A number stands in where an id does not fit.</summary>
internal sealed class Legend
{
    /// <summary>With more entries, the legend would outgrow the picture.</summary>
    private const int MostEntries = 120;

    /// <summary>Enough of an id to tell it from others. Its tooltip has the rest.</summary>
    private const int LongestId = 40;

    private readonly Dictionary<(string Id, double Radius), int> numbers = [];

    public Legend(IEnumerable<PlacedPart> parts)
    {
        var kinds = parts.CountBy(part => (part.Id, part.Circle.Radius)).ToArray();
        if (kinds.Length > MostEntries)
            return;
        foreach (((string id, double radius), int count) in kinds.OrderByDescending(kind => kind.Key.Radius))
        {
            numbers[(id, radius)] = Entries.Count + 1;
            Entries.Add((radius, Invariant(
                $"#{Entries.Count + 1} {PlainText.Shorten(id, LongestId)}: {count} × Ø{2 * radius:G7}")));
        }
    }

    /// <summary>Empty if there are too many kinds to list.</summary>
    public List<(double Radius, string Text)> Entries { get; } = [];

    /// <summary>What may stand in a part's circle, the best first.</summary>
    public string[] Labels(PlacedPart part) =>
        numbers.TryGetValue((part.Id, part.Circle.Radius), out int number) ? [part.Id, $"#{number}"] : [part.Id];
}
