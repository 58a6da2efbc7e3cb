using System.Text;
using System.Text.RegularExpressions;
using FastRosen.Embedding.Tests.Support;

namespace FastRosen.Cli.Tests.Support;

/// <summary>Runs command lines in this process. In them, "~/" is a folder of the test's own.</summary>
public abstract partial class CommandTest : IDisposable
{
    private protected Folder Files { get; } = new();

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Outcome Run(string line, string input = "")
    {
        string[] arguments = [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word switch
        {
            ['~', '/', .. var name] => Files[name],
            _ => word.StartsWith("examples/", StringComparison.Ordinal) ? Folder.Shipped(word) : word,
        })];
        using StringWriter output = new(), errors = new();
        using MemoryStream stream = new(Encoding.UTF8.GetBytes(input)), raw = new();
        int status = Application.Run(arguments, new Terminal(stream, raw, output, errors, ShowsProgress: false));
        string printed = Encoding.UTF8.GetString(raw.ToArray()) + Spaces().Replace(output.ToString(), " ");
        return new Outcome(status, printed, errors.ToString());
    }

    /// <summary>Runs a solve that must succeed, and gives the layout that it wrote.</summary>
    private protected LayoutFile Solve(string line, string input = "")
    {
        Outcome outcome = Run($"{line} -o ~/solved.json", input);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return LayoutFile.Read(Files["solved.json"]);
    }

    /// <summary>Runs a quick search, and gives its report and the layout, which must pass the check.</summary>
    private protected (string Report, LayoutFile Layout) Plan(string line, string input = "", int exitCode = 0)
    {
        Outcome outcome = Run($"{line} --effort 1 --threads 1 -o ~/plan.json", input);
        Assert.True(outcome.ExitCode == exitCode, $"Exit status {outcome.ExitCode}: {outcome.Errors}");
        Assert.Equal(0, Run("check ~/plan.json").ExitCode);
        return (outcome.Output, LayoutFile.Read(Files["plan.json"]));
    }

    [GeneratedRegex(" +")]
    private static partial Regex Spaces();
}
