namespace FastRosen.Formats.Files;

/// <summary>The names that one path gives to several files: layout-1.dxf, layout-2.dxf and so on.</summary>
internal static class NumberedFiles
{
    public static string Name(string path, int number)
    {
        string extension = Path.GetExtension(path);
        return Invariant($"{path[..^extension.Length]}-{number}{extension}");
    }

    /// <summary>Those that exist, by number. A folder that cannot be listed shows none.</summary>
    public static string[] Find(string path)
    {
        string folder = Paths.Resolve(Path.GetDirectoryName(path) ?? "");
        string prefix = Path.GetFileNameWithoutExtension(path) + "-";
        var options = new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = true };
        return [.. Directory.EnumerateFileSystemEntries(folder, prefix + "*" + Path.GetExtension(path), options)
            .Select(file => Path.GetFileNameWithoutExtension(file).Split('-')[^1])
            .Select(digits => int.TryParse(digits, NumberStyles.None, null, out int number) ? number : 0)
            .Where(number => number > 0).Distinct().Order().Select(number => Name(path, number)).Where(Path.Exists)];
    }
}
