using System.ComponentModel;
using System.Diagnostics;

namespace FastRosen.Embedding.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Errors);

/// <summary>Another program and its arguments.</summary>
internal sealed class Command(params string[] words)
{
    // Only there to turn a hang into a failure.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public string? Folder { get; init; }

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>
    /// Lets the JIT and the native builds use AVX-512 wherever there is any, or neither. Left alone, the JIT avoids it
    /// on processors that slow down for it.
    /// </summary>
    public Command WithAvx512(bool isAllowed)
    {
        Variables["DOTNET_EnableAVX512"] = isAllowed ? "1" : "0";
        Variables["DOTNET_PreferredVectorBitWidth"] = "512";
        return this;
    }

    public Outcome Run()
    {
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in Variables)
            start.Environment[name] = value;
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{this} did not end.");
        }
        return new Outcome(process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>Runs it, requires success, and gives its standard output.</summary>
    public string Output()
    {
        Outcome outcome = Run();
        Assert.True(outcome.ExitCode == 0, $"{this} exited with {outcome.ExitCode}:\n{outcome.Output}{outcome.Errors}");
        return outcome.Output;
    }

    /// <summary>Whether it is installed and succeeds.</summary>
    public bool Works()
    {
        try
        {
            return Run().ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    public override string ToString() => string.Join(' ', words);
}
