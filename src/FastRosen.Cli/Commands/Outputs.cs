using FastRosen.Formats.Files;

namespace FastRosen.Cli.Commands;

/// <summary>Where a layout goes. All is tried before the solve, so that no time and no input is lost.</summary>
internal sealed class Outputs
{
    /// <summary>Leads to the file that standard input comes from, where the system has such a path.</summary>
    private const string StandardInputFile = "/dev/stdin";

    private readonly string[] all, files;

    public Outputs(string[] paths)
    {
        all = [.. paths.Distinct()];
        files = [.. all.Except([Terminal.StandardPath])];
        Array.ForEach(files, LayoutFile.EnsureWritable);
        foreach ((int index, string file) in files.Index())
        {
            if (files[..index].FirstOrDefault(other => Clash(file, other)) is { } earlier)
                throw new ArgumentException($"{earlier} and {file} are one file, so one of them would be lost.");
        }
    }

    public bool TakeStandardOutput => all.Length > files.Length;

    public bool HaveDrawing => files.Any(file => HasExtension(file, ".dxf"));

    /// <summary>Refuses to replace an input, under whatever name.</summary>
    public void Protect(string[] inputs)
    {
        // The runtime opens an input by its full path, from which it has taken any "..".
        string[] read = [.. inputs.Select(path => path == Terminal.StandardPath ? StandardInputFile : path)
            .Where(File.Exists).Select(Path.GetFullPath)];
        if (files.FirstOrDefault(file => read.Any(input => Paths.AreOneFile(input, file))) is { } output)
            throw new ArgumentException($"{output} is an input of this job and would be lost. Choose another output.");
    }

    public void Write(LayoutFile layout, Terminal terminal)
    {
        layout.Save(files);
        if (TakeStandardOutput)
            layout.Write(terminal.RawOutput, LayoutFormat.Json);
    }

    public override string ToString() => all.Length == 0
        ? "nothing (name a file with -o)"
        : string.Join(", ", all.Select(path => path == Terminal.StandardPath ? "standard output" : path));

    private static bool Clash(string one, string other) =>
        !HasExtension(one, Path.GetExtension(other)) && Paths.AreOneFile(one, other);

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
