namespace FastRosen.Formats.Writing;

/// <summary>How a picture writes the size of a part.</summary>
internal static class Sizes
{
    /// <summary>Such as Ø120, or Ø400/300 for a ring.</summary>
    public static string Of(double radius, double innerRadius) =>
        Invariant($"Ø{2 * radius:G7}") + (innerRadius > 0 ? Invariant($"/{2 * innerRadius:G7}") : "");
}
