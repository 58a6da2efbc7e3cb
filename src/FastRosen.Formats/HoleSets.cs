namespace FastRosen.Formats;

/// <summary>Numbers the distinct sets of holes in a layout, so that a file holds each once.</summary>
internal sealed class HoleSets
{
    /// <summary>Copies of a part share one list, so most are found without a look at its vertices.</summary>
    private readonly Dictionary<IReadOnlyList<Contour>, int> byReference = new(ReferenceEqualityComparer.Instance);

    public HoleSets(IEnumerable<PlacedPart> parts)
    {
        Dictionary<IReadOnlyList<Contour>, int> byShape =
            new(EqualityComparer<IReadOnlyList<Contour>>.Create((one, other) => AreAlike(one!, other!), Hash));
        foreach (IReadOnlyList<Contour> holes in parts.Select(part => part.Holes))
        {
            if (holes.Count == 0 || byReference.ContainsKey(holes))
                continue;
            if (byShape.TryAdd(holes, All.Count))
                All.Add(holes);
            byReference[holes] = byShape[holes];
        }
    }

    public List<IReadOnlyList<Contour>> All { get; } = [];

    public static bool AreAlike(IReadOnlyList<Contour> one, IReadOnlyList<Contour> other) =>
        ReferenceEquals(one, other) || (one.Count == other.Count
            && one.Zip(other).All(pair => pair.First.Vertices.SequenceEqual(pair.Second.Vertices)));

    /// <returns>The place of the part's holes in <see cref="All"/>, or null if it has none.</returns>
    public int? IndexOf(PlacedPart part) => part.Holes.Count > 0 ? byReference[part.Holes] : null;

    private static int Hash(IReadOnlyList<Contour> holes) =>
        holes.SelectMany(hole => hole.Vertices).Aggregate(0, HashCode.Combine);
}
