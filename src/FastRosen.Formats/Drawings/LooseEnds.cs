using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>Refuses what does not close, unless it plainly takes nothing away from the parts.</summary>
internal static class LooseEnds
{
    public static void Check(
        List<Chain> open, List<Loop> loops, BoxTree tree, Tolerance tolerance, DrawingContext context)
    {
        List<int> found = [];
        double gap = tolerance.Gap;
        foreach (Chain chain in open)
        {
            Box box = Box.Around(chain.Edges);
            if (box.Size <= gap)
                continue;
            Complex from = chain.Edges[0].From, to = chain.Edges[^1].To;
            tree.Find(box.With(Box.At(from, gap)), found);
            if (found.Exists(loop => Retraces(chain, loops[loop], gap)))
                continue;
            if (chain.Edges is [{ IsArc: false } line]
                && found.Exists(loop => loops[loop].Round is { } round && line.Reach(round.Centre).Near <= gap))
            {
                context.WarnOnce(nameof(LooseEnds), chain.Origin.Line, () =>
                    $"the {chain.Origin} from {Origin.Show(from)} to {Origin.Show(to)} was left out as a centre line, "
                    + "as are all lone lines through the centre of a circle.");
                continue;
            }
            throw context.Refuse(chain.Origin.Line, (to - from).Magnitude <= gap
                ? $"the contour at {Origin.Show(from)} ({chain.Origin}) crosses or retraces itself. Draw it again."
                : $"the contour from {Origin.Show(from)} to {Origin.Show(to)} ({chain.Origin}) is open. Close it, "
                    + "or freeze its layer if it is not to be cut.");
        }
    }

    private static bool Retraces(Chain chain, Loop loop, double gap) => Array.TrueForAll(chain.Edges, edge =>
        loop.Round is { } round
            ? edge.Reach(round.Centre) is var (near, far) && near >= round.Inner - gap && far <= round.Outer + gap
            : loop.Polygon.Touches(edge.From, gap) && loop.Polygon.Touches(edge.Middle, gap)
                && loop.Polygon.Touches(edge.To, gap));
}
