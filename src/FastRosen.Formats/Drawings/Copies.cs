using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>Counts the parts that are the same but for where they lie and how they are turned.</summary>
internal static class Copies
{
    /// <summary>Holes agree if they are within this share of the part's radius.</summary>
    private const double Agreement = 1e-7;

    /// <summary>Only parts whose holes' distances add up alike, to this share of the radius, are compared.</summary>
    private const double Likeness = 1e-4;

    public static List<DrawnPart> Merge(IEnumerable<DrawnPart> parts, DrawingContext context)
    {
        List<DrawnPart> merged = [];
        Dictionary<(double, double, int, double), List<(int Index, Pattern Pattern)>> known = [];
        foreach (DrawnPart part in parts)
        {
            Mark[] marks = [.. part.Holes.SelectMany(Marks)];
            double spread = Math.Round(marks.Sum(mark => mark.Point.Magnitude + mark.Size) / (Likeness * part.Radius));
            var key = (Tolerance.Round(part.Radius), Tolerance.Round(part.InnerRadius), marks.Length, spread);
            if (!known.TryGetValue(key, out List<(int Index, Pattern Pattern)>? alike))
                known[key] = alike = [];
            int match = alike.FindIndex(other => other.Pattern.Matches(marks, Agreement * part.Radius));
            if (match < 0)
            {
                alike.Add((merged.Count, new(marks, context)));
                merged.Add(part);
                continue;
            }
            DrawnPart first = merged[alike[match].Index];
            merged[alike[match].Index] = new(
                Math.Max(first.Radius, part.Radius), Math.Min(first.InnerRadius, part.InnerRadius),
                first.Holes, first.Count + 1);
        }
        return merged;
    }

    /// <summary>The same whichever corner a hole starts at, and whichever way it runs.</summary>
    private static IEnumerable<Mark> Marks(Contour hole) => hole.Circle is { } circle
        ? [new(new(circle.X, circle.Y), circle.Radius)]
        : hole.Vertices.Zip(hole.Vertices.Skip(1).Append(hole.Vertices[0]), Edge.Between)
            .SelectMany(edge => new Mark[] { new(edge.From, 0), new(edge.Middle, -edge.Length) });

    /// <summary>A circle's centre and radius, a corner, or an edge's middle and its length negated.</summary>
    private readonly record struct Mark(Complex Point, double Size);

    private sealed class Pattern(Mark[] marks, DrawingContext context)
    {
        /// <summary>What comparing a mark costs, in the steps of <see cref="DrawingContext.Spend"/>.</summary>
        private const int StepsPerMark = 5;

        private readonly Complex anchor = marks.Select(mark => mark.Point).DefaultIfEmpty().MaxBy(Complex.Abs);

        private BoxTree Tree => field ??= new(Array.ConvertAll(marks, mark => Box.At(mark.Point)), context);

        /// <summary>Tries each turn that brings one of the other marks onto the outermost of these.</summary>
        public bool Matches(Mark[] others, double reach)
        {
            context.Spend(StepsPerMark * others.Length);
            List<int> found = [];
            return others.Length == 0 || others
                .Where(other => Math.Abs(other.Point.Magnitude - anchor.Magnitude) <= reach)
                .Select(other => Complex.FromPolarCoordinates(1, Edge.Turn(other.Point, anchor)))
                .Any(turn => Array.TrueForAll(others, other => Tree.Find(Box.At(turn * other.Point, reach), found)
                    .Exists(index => Math.Abs(marks[index].Size - other.Size) <= reach)));
        }
    }
}
