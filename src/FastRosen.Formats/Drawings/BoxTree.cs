using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>Finds the boxes that meet a box: a binary tree over them, in the order of a Z-shaped curve.</summary>
internal sealed class BoxTree
{
    private const int BitsPerAxis = 32;

    private readonly DrawingContext context;
    private readonly int[] order;

    /// <summary>Each node is followed by its first subtree, then by its second.</summary>
    private readonly Box[] nodes;

    public BoxTree(Box[] boxes, DrawingContext context)
    {
        this.context = context;
        order = [.. Enumerable.Range(0, boxes.Length)];
        nodes = new Box[2 * boxes.Length];
        if (boxes.Length == 0)
            return;
        Box all = Box.Around(boxes);
        Array.Sort(Array.ConvertAll(boxes, box => Place(box.Centre, all)), order);
        Build(boxes, 0, 0, boxes.Length);
    }

    /// <summary>Fills the list with the indices of the boxes that meet this one, and returns it.</summary>
    public List<int> Find(Box box, List<int> found)
    {
        found.Clear();
        if (order.Length > 0)
            context.Spend(Visit(box, found, 0, 0, order.Length));
        return found;
    }

    private static ulong Place(Complex point, Box all)
    {
        ulong x = (uint)((point.Real - all.Left) / all.Size * uint.MaxValue);
        ulong y = (uint)((point.Imaginary - all.Bottom) / all.Size * uint.MaxValue);
        ulong place = 0;
        for (int bit = 0; bit < BitsPerAxis; bit++)
            place |= ((x & (1UL << bit)) << bit) | ((y & (1UL << bit)) << (bit + 1));
        return place;
    }

    private Box Build(Box[] boxes, int node, int first, int count)
    {
        int half = count / 2;
        return nodes[node] = count == 1
            ? boxes[order[first]]
            : Build(boxes, node + 1, first, half).With(Build(boxes, node + (2 * half), first + half, count - half));
    }

    /// <returns>The nodes that were looked at.</returns>
    private int Visit(in Box box, List<int> found, int node, int first, int count)
    {
        if (!nodes[node].Meets(box))
            return 1;
        if (count == 1)
        {
            found.Add(order[first]);
            return 1;
        }
        int half = count / 2;
        return 1 + Visit(box, found, node + 1, first, half)
            + Visit(box, found, node + (2 * half), first + half, count - half);
    }
}
