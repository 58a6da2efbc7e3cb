namespace FastRosen.Formats.Files;

/// <summary>
/// A file that appears whole or not at all: it is written beside its target, then renamed over it. Disposal without
/// a commit leaves no trace. A pipe or a device cannot be replaced, so it is written into at the commit.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string path;
    private string target = "";
    private FileStream? draft;
    private Action<Stream>? deferred;

    public OutputFile(string path)
    {
        this.path = path;
        Explain(Open);
    }

    /// <summary>Whether it is a pipe or a device.</summary>
    public bool IsStream { get; private set; }

    public void Fill(Action<Stream> write) => Explain(() =>
    {
        if (IsStream)
        {
            deferred = write;
            return;
        }
        write(draft!);
        // Without this, a power cut can leave the new name on an empty file.
        draft!.Flush(flushToDisk: true);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            File.SetUnixFileMode(draft.SafeFileHandle, File.GetUnixFileMode(target));
        draft.Dispose();
    });

    public void Commit() => Explain(() =>
    {
        if (deferred is null)
        {
            File.Move(draft!.Name, target, overwrite: true);
            return;
        }
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        deferred(stream);
    });

    public void Dispose()
    {
        draft?.Dispose();
        if (File.Exists(draft?.Name))
            File.Delete(draft.Name);
    }

    private void Open()
    {
        // A link stays a link: the file that it points to is replaced.
        target = Paths.Resolve(path);
        // A pipe is not opened to try it, since its reader would take that for the end.
        IsStream = FileStatus.Of(path)?.IsStream
            ?? (target.StartsWith("/dev/", StringComparison.Ordinal) && File.Exists(target));
        if (IsStream)
            return;
        if (Directory.Exists(target))
            throw new IOException("it is a folder");
        try
        {
            // A rename would succeed on a write-protected file, and fail only at the end on a name that is too long.
            using var old = new FileStream(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
            IsStream = !old.CanSeek;
            if (IsStream)
                return;
        }
        catch (FileNotFoundException)
        {
            // A new file.
        }
        string name = Path.Join(Path.GetDirectoryName(target), $".fastrosen-{Guid.NewGuid():N}.tmp");
        // Unbuffered, so that closing the draft on a full disk has nothing left to fail on.
        draft = new FileStream(name, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
    }

    /// <summary>Words a failure in terms of the path that the user gave, not of the draft.</summary>
    private void Explain(Action step)
    {
        try
        {
            step();
        }
        // The last is how the runtime reports a file that outgrows a quota or its file system.
        catch (Exception error) when (error is IOException or UnauthorizedAccessException
            or ArgumentOutOfRangeException { ParamName: "value" })
        {
            string reason = error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                FileNotFoundException => "its folder takes no new files",
                ArgumentOutOfRangeException => "it is larger than the system allows",
                PathTooLongException => "the name is too long",
                UnauthorizedAccessException => "permission is denied",
                _ => error.Message.Split(" : ")[0].TrimEnd('.'),
            };
            throw new IOException($"Cannot write {path}: {reason}.", error);
        }
    }
}
