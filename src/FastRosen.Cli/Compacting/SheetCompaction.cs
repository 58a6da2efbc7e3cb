using FastRosen.Cli.Checking;
using FastRosen.Cli.Commands;

namespace FastRosen.Cli.Compacting;

/// <summary>The compaction of one layout. All but the solve itself is done before or after the clock runs.</summary>
internal sealed class SheetCompaction
{
    private readonly LayoutFile layout;
    private readonly CutSheet sheet;
    private readonly Families families;
    private readonly Strip strip;
    private readonly double[] radii, x, y;
    private readonly CompactOptions options;

    /// <summary>Opens a message with the sheet that it is about.</summary>
    private readonly string prefix;

    /// <summary>On a strip of discs the solver keeps every promise by itself, and nothing is checked here.</summary>
    private readonly bool isPlain, wasFeasible;

    private SolveResult result;
    private Contact[] contacts = [];

    public SheetCompaction(LayoutFile layout, int index, CompactMethod method)
    {
        (this.layout, sheet, prefix) = (layout, layout.Sheets[index], layout.IsStrip ? "" : $"Sheet {index + 1}: ");
        isPlain = layout.Version == 1;
        wasFeasible = !isPlain && IsFeasible(sheet);
        families = new Families(sheet, layout.Gap, isPlain || wasFeasible);
        if (families.Evicted > 0 && method == CompactMethod.Rosen)
        {
            throw new ArgumentException(
                $"{prefix}Part \"{sheet.Parts[families.Moving[^1]].Id}\" overlaps inside a bore, and Rosen's method "
                + "needs a feasible start; the automatic method repairs it.");
        }
        Circle[] fixedCircles = [.. sheet.Obstacles.Span, .. families.Pinned.Select(part => sheet.Parts[part].Circle)];
        strip = new Strip(sheet.Width) { Gap = layout.Gap, Margin = layout.Margin, Obstacles = fixedCircles };
        (radii, x, y) = (Column(circle => circle.Radius), Column(circle => circle.X), Column(circle => circle.Y));
        options = new CompactOptions { Method = method, AddedParts = families.Evicted };

        double[] Column(Func<Circle, double> of) => [.. families.Moving.Select(part => of(sheet.Parts[part].Circle))];
    }

    /// <summary>The capacity that the solver needs.</summary>
    public int Circles => radii.Length + strip.Obstacles.Length;

    /// <summary>It holds for all the parts only if none of them has a bore.</summary>
    public double? LowerBound => isPlain ? result.LowerBound : null;

    public void Solve(Solver solver, TimeSpan? limit, Attempt attempt)
    {
        if (radii.Length == 0)
            return;
        try
        {
            result = solver.Compact(strip, radii, x, y, options with { TimeLimit = limit }, attempt.Cancellation);
        }
        catch (InvalidPartException error)
        {
            string id = sheet.Parts[families.Moving[error.Part]].Id;
            throw new ArgumentException(prefix + Attempt.Refusal(error, id).Message, error);
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException(prefix + error.Message, error);
        }
        if (attempt.WantsContacts)
            contacts = solver.Contacts.ToArray();
    }

    public (CutSheet Sheet, SolveStatus Status) Finish()
    {
        SolveStatus status = radii.Length > 0 ? result.Status : SolveStatus.LocalMinimum;
        SolveStatus unconfirmed = status == SolveStatus.LocalMinimum ? SolveStatus.Stalled : status;
        if (sheet.Parts.Count == 0)
            return (With([], sheet.IsCoil ? sheet.Used : 0, []), status);
        PlacedPart[] parts = Move();
        double reach = Math.Max(result.Length, CutSheet.Reach(parts, layout.Margin));
        // A pinned ring might still give way, so the solver's proof does not cover its sheet.
        (status, Contact[] proof) = families.Pinned.Length > 0 ? (unconfirmed, []) : (status, Renumbered());
        if (isPlain)
            return (With(parts, result.Length, proof), status);

        double allowed = LayoutCheck.Allowed(sheet), before = CutSheet.Reach(sheet.Parts, layout.Margin);
        CutSheet moved = With(parts, Trim(reach), proof);
        // Rounding in the move can take a nested part that was just within the tolerance beyond it.
        bool isFeasible = IsFeasible(moved);
        if (wasFeasible && (!isFeasible || reach > before + allowed))
            (moved, reach, status) = (With(sheet.Parts, Trim(before), []), before, unconfirmed);
        else if (!isFeasible)
            throw new ArgumentException($"{prefix}The layout cannot be repaired to within the tolerance.");
        return sheet.IsCoil || reach - sheet.Length <= allowed ? (moved, status) : throw new ArgumentException(
            $"{prefix}Once repaired, its parts take a length of {Wording.Length(reach, layout.Unit)}, and the sheet "
            + $"has {Wording.Length(sheet.Length, layout.Unit)}. Take a part off it, or pack the order again.");

        // A length that was good enough to within the tolerance does not grow by a rounding error.
        double Trim(double length) =>
            new[] { sheet.Used, sheet.Length }.Where(given => length - given <= allowed).Append(length).Min();
    }

    /// <summary>Whether the parts keep clear of all but the far end, which compaction sets.</summary>
    private bool IsFeasible(CutSheet candidate) => LayoutCheck.FindViolations(candidate, layout.Gap, layout.Margin)
        .All(violation => violation.Against is Boundary.End or Boundary.Used or Boundary.Stock);

    private PlacedPart[] Move()
    {
        PlacedPart[] parts = [.. sheet.Parts];
        foreach ((int k, int head) in families.Moving.Index())
            parts[head] = parts[head] with { Circle = new Circle(x[k], y[k], radii[k]) };
        foreach ((int part, int head) in families.Heads.Index())
        {
            (Circle own, Circle from, Circle to) = (parts[part].Circle, sheet.Parts[head].Circle, parts[head].Circle);
            if (part == head || from == to)
                continue;
            // The offset comes first: it is small, and so loses next to nothing to rounding.
            Circle circle = own with { X = to.X + (own.X - from.X), Y = to.Y + (own.Y - from.Y) };
            parts[part] = parts[part] with { Circle = circle };
        }
        return parts;
    }

    private Contact[] Renumbered() => [.. contacts.Select(contact => contact with
    {
        Part = families.Moving[contact.Part],
        Other = contact.Kind == ContactKind.Part ? families.Moving[contact.Other] : contact.Other,
    })];

    private CutSheet With(IEnumerable<PlacedPart> parts, double used, Contact[] proof) =>
        new(sheet.Width, sheet.IsCoil ? null : sheet.Length, used, parts)
        {
            Repeat = sheet.Repeat,
            Material = sheet.Material,
            Obstacles = sheet.Obstacles,
            Contacts = proof,
        };
}
