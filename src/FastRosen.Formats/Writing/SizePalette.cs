namespace FastRosen.Formats.Writing;

/// <summary>Gives each size a colour by its rank, so that sizes that differ little are still told apart.</summary>
internal sealed class SizePalette
{
    /// <summary>From warm for the smallest to cool for the largest, all light enough to carry dark text.</summary>
    private static readonly (int Red, int Green, int Blue)[] Ramp =
    [
        (232, 116, 104), (246, 168, 104), (248, 220, 130), (184, 218, 140), (116, 200, 180), (112, 170, 218),
        (160, 152, 214),
    ];

    private readonly Dictionary<double, string> colours = [];

    public SizePalette(LayoutFile layout)
    {
        Sizes = [.. layout.Copies.AggregateBy(copy => copy.Part.Circle.Radius, 0, (sum, copy) => sum + copy.Count)
            .Select(size => (size.Key, size.Value)).Order()];
        for (int rank = 0; rank < Sizes.Length; rank++)
            colours[Sizes[rank].Radius] = Blend(Sizes.Length == 1 ? Ramp.Length - 2 : Position(rank));
    }

    /// <summary>The distinct radii, smallest first.</summary>
    public (double Radius, int Count)[] Sizes { get; }

    public string this[double radius] => colours[radius];

    private double Position(int rank) => (Ramp.Length - 1.0) * rank / (Sizes.Length - 1);

    private static string Blend(double position)
    {
        int stop = Math.Min((int)position, Ramp.Length - 2);
        var (from, to) = (Ramp[stop], Ramp[stop + 1]);
        return $"#{Mix(from.Red, to.Red):x2}{Mix(from.Green, to.Green):x2}{Mix(from.Blue, to.Blue):x2}";

        int Mix(int start, int end) => (int)Math.Round(double.Lerp(start, end, position - stop));
    }
}
