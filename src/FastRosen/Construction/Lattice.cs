using FastRosen.Geometry;

namespace FastRosen.Construction;

/// <summary>
/// A lattice of equal circles: rows along the strip, of which the leading ones begin at the start and the trailing
/// ones a little later. Square, hexagonal, compressed and mixed lattices are all of this form.
/// </summary>
/// <param name="Diameter">Of the circles.</param>
/// <param name="Leading">The number of leading rows.</param>
/// <param name="Trailing">The number of trailing rows.</param>
/// <param name="Rise">From a leading row across to the trailing row above it.</param>
/// <param name="Fall">
/// From that trailing row on to the next leading row. Further leading rows are a diameter apart.
/// </param>
/// <param name="SquareColumns">So many columns of the leading rows alone come first.</param>
internal readonly record struct Lattice(
    double Diameter, int Leading, int Trailing, double Rise, double Fall, int SquareColumns = 0)
{
    /// <summary>
    /// A few square columns can save a last, nearly empty one. Where more would pay, all-square pays most.
    /// </summary>
    private const int MostSquareColumns = 6;

    /// <summary>How much later the trailing rows begin.</summary>
    public double Lag => Trailing == 0 ? 0 : Math.Sqrt(Math.Max(0, Diameter * Diameter - Rise * Rise));

    public double Period => Math.Max(Diameter, 2 * Lag);

    /// <summary>Puts into a heap, by the length that so many circles take, the lattices that fit a width.</summary>
    public static void Enumerate(double radius, int count, double width, Heap<Lattice> lattices)
    {
        double diameter = 2 * radius, span = width - diameter + Tolerances.Touch / 2, hexagonal = Math.Sqrt(3) * radius;
        int abreast = (int)Math.Min(span / diameter + 1, count);
        lattices.Clear();
        Offer(new Lattice(diameter, abreast, 0, 0, 0));
        if (abreast == count)
            return;

        // Square columns, every other one pushed to the far edge.
        double spare = span - (abreast - 1) * diameter;
        if (spare < radius)
            Offer(new Lattice(diameter, abreast, abreast, spare, diameter - spare));
        for (int rows = Math.Max(2, abreast + 1); (rows - 1) * radius <= span; rows++)
        {
            // Evenly spaced and staggered: hexagonal, or compressed either way.
            double spacing = span / (rows - 1);
            Offer(new Lattice(diameter, (rows + 1) / 2, rows / 2, spacing, spacing));

            // As few trailing rows as will do, each in a hexagonal groove, and the rest in square contact.
            int trailing = (int)Math.Ceiling(((rows - 1) * diameter - span) / (2 * (diameter - hexagonal)));
            if (2 * trailing < rows)
                Offer(new Lattice(diameter, rows - trailing, trailing, hexagonal, hexagonal));
        }

        void Offer(Lattice lattice)
        {
            Lattice best = lattice;
            for (int columns = 1; columns <= MostSquareColumns && columns * lattice.Leading < count; columns++)
            {
                Lattice mixed = lattice with { SquareColumns = columns };
                best = mixed.Length(count) < best.Length(count) ? mixed : best;
            }
            lattices.Push(best.Length(count), best);
        }
    }

    /// <summary>The lattice that holds the most circles on a sheet, up to a limit, and their number.</summary>
    public static (Lattice Lattice, int Count) Fullest(
        double radius, int limit, double width, double length, Heap<Lattice> lattices)
    {
        (Lattice, int Count) fullest = default;
        limit = (int)Math.Min(limit, width * length / (3 * radius * radius));
        while (fullest.Count < limit)
        {
            int count = limit - (limit - fullest.Count - 1) / 2;
            Enumerate(radius, count, width, lattices);
            if (lattices.LeastKey <= length + Tolerances.Touch / 2)
                fullest = (lattices.Pop(), count);
            else
                limit = count - 1;
        }
        return fullest;
    }

    /// <summary>The x of a circle.</summary>
    public double Along(int index) =>
        (index < SquareColumns * Leading ? (index / Leading + 1) * Diameter : Length(index + 1)) - Diameter / 2;

    /// <summary>The y of a circle, in the order in which they slide into place.</summary>
    public double Across(int index)
    {
        int square = SquareColumns * Leading;
        int place = index < square ? index % Leading : (index - square) % (Leading + Trailing);
        int row = place < Leading ? place : place - Leading, grooves = Math.Min(row, Trailing);
        return Diameter / 2 + grooves * (Rise + Fall) + (row - grooves) * Diameter + (place < Leading ? 0 : Rise);
    }

    public double Length(int count)
    {
        (int cycles, int last) = Math.DivRem(count - 1 - SquareColumns * Leading, Leading + Trailing);
        return (SquareColumns + 1) * Diameter + cycles * Period + (last < Leading ? 0 : Lag);
    }
}
