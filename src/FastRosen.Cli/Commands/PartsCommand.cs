using System.CommandLine;
using FastRosen.Formats.Reading;

namespace FastRosen.Cli.Commands;

/// <summary>Shows how a parts list is read.</summary>
internal sealed class PartsCommand : Command
{
    /// <summary>One long id must not push the numbers of every other row off the screen.</summary>
    private const int WidestIdColumn = 40;

    public PartsCommand(Terminal terminal)
        : base("parts", "Show how a parts list is read: its columns, its unit, its parts and what is left out.")
    {
        var list = new ListOptions();
        Add(list.Parts);
        Array.ForEach(list.All, Add);
        SetAction(parsed => Run(list.Read(parsed, terminal), terminal));
    }

    private static int Run(PartsList parts, Terminal terminal)
    {
        ListReport report = parts.Report;
        terminal.Report("List", report.Source);
        Summary.PrintColumns(report, terminal);
        terminal.Report("Unit", DescribeUnit(parts));
        Summary.PrintParts(parts.Radii.ToArray(), parts.Unit, terminal);
        foreach (Omission row in report.Omissions.OrderBy(row => row.Row))
            terminal.Report("Left out", $"{report.RowWord} {row.Row}, {row.Text}: {row.Reason}");

        int idWidth = Math.Clamp(report.Lines.Max(line => line.Id.Length), "Id".Length, WidestIdColumn);
        terminal.Print("");
        Print(char.ToUpperInvariant(report.RowWord[0]) + report.RowWord[1..], "Id", "Diameter", "Quantity");
        foreach (OrderLine line in report.Lines)
            Print($"{line.Row}", line.Id, Wording.Length(2 * line.Radius, parts.Unit), $"{line.Count}");
        return ExitCode.Success;

        void Print(string row, string id, string diameter, string quantity) =>
            terminal.Print($"{row,7}  {id.PadRight(idWidth)}  {diameter,12}  {quantity,8}");
    }

    private static string DescribeUnit(PartsList parts)
    {
        string unit = Spelling.Of(parts.Unit);
        string[] others = [.. parts.Report.Units.Except([unit])];
        return (unit, others) switch
        {
            ("", _) => "none (name one with --unit)",
            (_, []) => unit + (parts.Report.Units.Count > 0 ? ", as the list says" : ", as --unit says"),
            _ => $"{unit}, converted where the list says {string.Join(" or ", others)}",
        };
    }
}
