using System.CommandLine;
using static FastRosen.Cli.Commands.Syntax;

namespace FastRosen.Cli.Commands;

/// <summary>Takes a layout to a nearby local minimum.</summary>
internal sealed class CompactCommand : SolveCommand
{
    private readonly Argument<string> path = Layout();

    private readonly Option<CompactMethod?> method = Choice(
        "--method",
        "auto, the default, is fastest and repairs overlaps. rosen is gradient projection alone.",
        ("auto", CompactMethod.Automatic),
        ("rosen", CompactMethod.Rosen));

    public CompactCommand(Terminal terminal)
        : base("compact", "Take a layout to a nearby local minimum, on one thread.", terminal)
    {
        Add(path);
        Define(method);
    }

    protected override Job ReadJob(ParseResult parsed, Outputs outputs)
    {
        LayoutFile layout = ReadLayout(parsed.GetRequiredValue(path), Terminal);
        double[] radii = [.. layout.Parts.Select(part => part.Circle.Radius)];
        return new Job(layout.Strip, [.. layout.Parts.Select(part => part.Id)], radii, layout.Unit)
        {
            X = [.. layout.Parts.Select(part => part.Circle.X)],
            Y = [.. layout.Parts.Select(part => part.Circle.Y)],
        };
    }

    protected override (int Threads, Solve Solve) Prepare(ParseResult parsed, Job job, ProgressBar? progress)
    {
        var options = new CompactOptions { Method = parsed.GetValue(method) ?? default };
        return (1, (solver, limit, token) =>
            solver.Compact(job.Strip, job.Radii.Span, job.X, job.Y, options with { TimeLimit = limit }, token));
    }
}
