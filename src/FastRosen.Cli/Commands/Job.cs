using FastRosen.Formats.Reading;

namespace FastRosen.Cli.Commands;

/// <summary>The parts and the strip of one solve, with the arrays that receive the centres.</summary>
internal sealed record Job(Strip Strip, IReadOnlyList<string> Ids, ReadOnlyMemory<double> Radii, LengthUnit Unit)
{
    public double[] X { get; init; } = new double[Radii.Length];

    public double[] Y { get; init; } = new double[Radii.Length];

    /// <summary>How the parts were read, if they came from a list.</summary>
    public ListReport? List { get; init; }

    public int Circles => Radii.Length + Strip.Obstacles.Length;

    public IEnumerable<PlacedPart> Placed =>
        Ids.Select((id, i) => new PlacedPart(id, new Circle(X[i], Y[i], Radii.Span[i])));
}
