namespace FastRosen.Cli;

/// <summary>The standard streams: results go to the output, progress and messages to the error stream.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="RawOutput">Standard output, for a file whose bytes must not depend on the console's code page.</param>
/// <param name="Output">Where reports go.</param>
/// <param name="Error">Standard error.</param>
/// <param name="ShowsProgress">Whether a person is watching standard error.</param>
internal sealed record Terminal(Stream Input, Stream RawOutput, TextWriter Output, TextWriter Error, bool ShowsProgress)
{
    public const string StandardPath = "-", StandardInputName = "standard input";

    public void Warn(string message) => Error.WriteLine($"fastrosen: warning: {OneLine(message)}");

    public void Fail(string message) => Error.WriteLine($"fastrosen: {OneLine(message)}");

    /// <summary>Prints one line of a two-column report.</summary>
    public void Report(string label, string text) => Print($"{label,-13}{text}");

    public void Print(string line) => Output.WriteLine(OneLine(line));

    /// <summary>Ids and paths come from outside, and must not break a line or steer the terminal.</summary>
    private static string OneLine(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
}
