using FastRosen.Cli.Checking;

namespace FastRosen.Cli.Compacting;

/// <summary>Groups the parts of a sheet into those that move as one: a ring, and all that lies in it.</summary>
internal sealed class Families
{
    /// <summary>In a repair, a part stays in its bore only with this share of the tolerance to spare.</summary>
    private const double RoundingReserve = 0.5;

    public Families(CutSheet sheet, double gap, bool isFeasible)
    {
        if (!sheet.Parts.Any(part => part.IsRing))
        {
            (Heads, Pinned) = (new int[sheet.Parts.Count], []);
            for (int part = 0; part < Heads.Length; part++)
                Heads[part] = part;
            Moving = Heads;
            return;
        }
        var nesting = new Nesting(sheet.Parts);
        int[] hosts = nesting.Hosts;
        bool[] isEvicted = isFeasible ? new bool[hosts.Length] : Evict(sheet, gap, hosts);
        Heads = new int[hosts.Length];
        foreach (int part in Enumerable.Reverse(nesting.InsideFirst()))
            Heads[part] = hosts[part] == Nesting.None || isEvicted[part] ? part : Heads[hosts[part]];

        // The solver knows only discs, and would drive a ring off a defect that lies harmlessly in its bore.
        HashSet<int> pinned = !isFeasible ? [] : [.. sheet.Obstacles.ToArray().Select(nesting.HostOf)
            .Where(ring => ring != Nesting.None).Select(ring => Heads[ring])];
        IEnumerable<int> all = Enumerable.Range(0, hosts.Length);
        int[] evicted = [.. all.Where(part => isEvicted[part])];
        Moving = [.. all.Where(part => hosts[part] == Nesting.None && !pinned.Contains(part)), .. evicted];
        (Pinned, Evicted) = ([.. pinned.Order()], evicted.Length);
    }

    /// <summary>For each part, the outermost part that it travels with, which may be itself.</summary>
    public int[] Heads { get; }

    /// <summary>The heads that the solver moves. The last <see cref="Evicted"/> need a new place.</summary>
    public int[] Moving { get; }

    public int Evicted { get; }

    /// <summary>The heads that stay where they are.</summary>
    public int[] Pinned { get; }

    /// <summary>Marks what is too close to the bore around it, or to a larger part in the same bore.</summary>
    private static bool[] Evict(CutSheet sheet, double gap, int[] hosts)
    {
        bool[] isEvicted = new bool[hosts.Length];
        double allowed = (1 - RoundingReserve) * LayoutCheck.Allowed(sheet);
        var bores = Enumerable.Range(0, hosts.Length).Where(part => hosts[part] != Nesting.None)
            .OrderByDescending(part => sheet.Parts[part].Circle.Radius).GroupBy(part => hosts[part]);
        List<int> near = [];
        foreach (IGrouping<int, int> bore in bores)
        {
            (PlacedPart ring, int[] guests) = (sheet.Parts[bore.Key], [.. bore]);
            Circle[] circles = [.. guests.Select(part => sheet.Parts[part].Circle)];
            var tree = new BoxTree(circles);
            foreach ((int k, Circle circle) in circles.Index())
            {
                double reach = circle.Radius + gap;
                isEvicted[guests[k]] |= Distance(circle, ring.Circle) + reach - ring.InnerRadius > allowed;
                if (isEvicted[guests[k]])
                    continue;
                tree.FindNear(circle with { Radius = reach }, near);
                foreach (int j in near.Where(j => j > k))
                    isEvicted[guests[j]] |= reach + circles[j].Radius - Distance(circle, circles[j]) > allowed;
            }
        }
        return isEvicted;
    }

    private static double Distance(Circle one, Circle other) => double.Hypot(one.X - other.X, one.Y - other.Y);
}
