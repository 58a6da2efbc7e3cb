using System.CommandLine;
using static FastRosen.Cli.Commands.Syntax;

namespace FastRosen.Cli.Commands;

/// <summary>The options that say what to pack, and on what.</summary>
internal sealed class JobOptions
{
    private readonly ListOptions list = new();

    private readonly Option<double?> width = Number<double>(
        "--width", "W", "The width of the strip.", "a number above zero", value => value > 0);

    private readonly Option<double?> gap = Clearance(
        "--gap", "G", "between parts, and from a part to an obstacle. The kerf goes here");

    private readonly Option<double?> margin = Clearance("--margin", "M", "from a part to any of the four edges");

    private readonly Option<string?> obstacles = Text(
        "--obstacles", "FILE", "Fixed circles: a list with x, y and radius or diameter, or a layout file.");

    public JobOptions() => width.Required = true;

    public Argument<string[]> Parts => list.Parts;

    public Option[] All => [width, gap, margin, obstacles, .. list.All];

    public Job Read(ParseResult parsed, Outputs outputs, Terminal terminal)
    {
        string[] sources = parsed.GetRequiredValue(Parts);
        string? obstaclePath = parsed.GetValue(obstacles);
        if (obstaclePath == Terminal.StandardPath && sources.Contains(obstaclePath))
            throw new ArgumentException("Standard input can hold the parts or the obstacles, not both.");
        outputs.Protect(obstaclePath is null ? sources : [.. sources, obstaclePath]);

        PartsList parts = list.Read(parsed, terminal);
        outputs.Protect([.. parts.Report.Drawings]);
        if (!list.NamesUnit(parsed) && parts.Unit != LengthUnit.Unspecified)
        {
            terminal.Warn($"The list names the unit \"{Spelling.Of(parts.Unit)}\", and the options are taken to be in "
                + "it too. Pass --unit to confirm or change that.");
        }

        ReadOptions forObstacles = list.Beside(parts, parsed, terminal);
        var strip = new Strip(parsed.GetValue(width)!.Value)
        {
            Gap = parsed.GetValue(gap) ?? 0,
            Margin = parsed.GetValue(margin) ?? 0,
            Obstacles = obstaclePath switch
            {
                null => [],
                Terminal.StandardPath =>
                    ObstacleList.ReadStream(terminal.Input, Terminal.StandardInputName, forObstacles),
                _ => ObstacleList.Read(obstaclePath, forObstacles),
            },
        };
        return new Job(strip, parts.Ids, parts.Radii, parts.Unit) { List = parts.Report };
    }

    private static Option<double?> Clearance(string name, string value, string where) =>
        Number<double>(name, value, $"The least distance {where}. Default: 0.", "a number, zero or more", d => d >= 0);
}
