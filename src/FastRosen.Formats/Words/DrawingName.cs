using System.Text.RegularExpressions;

namespace FastRosen.Formats.Words;

/// <summary>The file name of a drawing, as a list or shorthand gives it.</summary>
internal static partial class DrawingName
{
    /// <summary>DWG cannot be read, but is recognised so that the refusal can say so.</summary>
    public static bool Is(string text) => text.EndsWith(".dxf", StringComparison.OrdinalIgnoreCase)
        || text.EndsWith(".dwg", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it begins like 12xflange.dxf.</summary>
    public static bool IsCounted(string text) => Is(text) && Counted().IsMatch(text);

    /// <summary>The name without its folders and its extension.</summary>
    public static string Id(string file) =>
        Path.GetFileNameWithoutExtension(file.Replace('\\', '/')) is [_, ..] name ? name : file;

    /// <summary>A list that was made on Windows divides its folders by backslashes.</summary>
    public static string PathIn(string folder, string file) => Path.Combine(folder, file) is var path
        && File.Exists(path) ? path : Path.Combine(folder, file.Replace('\\', Path.DirectorySeparatorChar));

    /// <summary>Takes the count off 12xflange.dxf, unless a file in the folder has that very name.</summary>
    public static (string File, string? Count) Split(string entry, string? folder)
    {
        if (folder is null || Counted().Match(entry) is not { Success: true } match)
            return (entry, null);
        (string file, string count) = (match.Groups["file"].Value, match.Groups["count"].Value);
        if (!File.Exists(PathIn(folder, entry)))
            return (file, count);
        return !File.Exists(PathIn(folder, file)) ? (entry, null) : throw new InputException(
            entry, $"this is a file, and so is {file}. Write ./{entry} for one, or {count}x./{file} for the other.");
    }

    [GeneratedRegex(@"^(?<count>[0-9]+) *[xX×] *(?<file>.+\..{3})\z")]
    private static partial Regex Counted();
}
