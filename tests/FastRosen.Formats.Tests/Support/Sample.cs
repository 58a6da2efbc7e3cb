namespace FastRosen.Formats.Tests.Support;

/// <summary>Reads lists and writes layouts in memory.</summary>
internal static class Sample
{
    public static readonly string[] HostileIds =
    [
        "=SUM(A1:A9)", "+1", "-2", "@x", " =1", "a;=1", "\t=1", "<script>alert(1)</script>", "]]>&amp;",
        "a\n0\nEOF", "a\r\n  0\r\nCIRCLE", "%%c10", "\\U+0041", "^J", "5\" flange, \"big\"", "\0\u001b[2J\uFFFF",
        "Größe 円 😀", "{0}",
    ];

    public static PartsList Parts(string text, ReadOptions? options = null) =>
        Parts(Encoding.UTF8.GetBytes(text), options);

    public static PartsList Parts(byte[] bytes, ReadOptions? options = null) =>
        PartsList.ReadStream(new MemoryStream(bytes), "order", options);

    /// <summary>Reads a list in millimetres, and gives its parts and its warnings.</summary>
    public static (string Parts, string[] Warnings) Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static (string Parts, string[] Warnings) Read(byte[] bytes)
    {
        List<string> warnings = [];
        PartsList parts = Parts(bytes, new() { Unit = LengthUnit.Millimetre, OnWarning = warnings.Add });
        return (parts.Describe(), [.. warnings]);
    }

    /// <summary>Requires these parts, and a warning with the phrase or else none at all.</summary>
    public static void Gives(this (string Parts, string[] Warnings) reading, string parts, string? phrase = null)
    {
        Assert.Equal(parts, reading.Parts);
        if (phrase is null)
            Assert.Empty(reading.Warnings);
        else
            Assert.Contains(phrase, string.Join('\n', reading.Warnings));
    }

    public static LayoutFile Layout(byte[] bytes) => LayoutFile.ReadStream(new MemoryStream(bytes), "layout");

    public static LayoutFile Layout(string text) => Layout(Encoding.UTF8.GetBytes(text));

    /// <summary>Runs of copies as "id:diameter*count", such as "A:120*2 B:80.5*1".</summary>
    public static string Describe(this PartsList parts) => string.Join(' ', parts.Ids.Zip(parts.Radii.ToArray())
        .CountBy(part => part)
        .Select(run => FormattableString.Invariant($"{run.Key.First}:{2 * run.Key.Second}*{run.Value}")));

    /// <summary>Lines as "id:diameter/bore*count", without what a line does not have.</summary>
    public static string DescribeLines(this PartsList parts) => string.Join(' ', parts.Lines.Select(
        line => FormattableString.Invariant($"{line.Id}:{2 * line.Part.Radius:G9}/{2 * line.Part.InnerRadius:G9}")
            + (line.Part.Quantity is { } count ? $"*{count}" : "")));

    /// <summary>Like <see cref="Read(string)"/>, with the lines in place of the copies.</summary>
    public static (string Parts, string[] Warnings) ReadLines(string text, bool isForFill = false)
    {
        List<string> warnings = [];
        var options = new ReadOptions { Unit = LengthUnit.Millimetre, OnWarning = warnings.Add, IsForFill = isForFill };
        return (Parts(text, options).DescribeLines(), [.. warnings]);
    }

    /// <summary>Circles in a row, with coordinates that need all their digits.</summary>
    public static LayoutFile Row(string[] ids, LengthUnit unit = LengthUnit.Millimetre) => new(
        new Strip(100) { Gap = 3, Margin = 5, Obstacles = new[] { new Circle(10.1, 95, 7.25) } },
        (80.0 * ids.Length) + 0.1,
        ids.Select((id, i) => new PlacedPart(id, new Circle((80 * i) + (121 / 3.0), 140 / 3.0, 30 + (i % 3 / 7.0)))))
    {
        Unit = unit,
    };

    public static byte[] Bytes(this LayoutFile layout, LayoutFormat format)
    {
        using var stream = new MemoryStream();
        layout.Write(stream, format);
        return stream.ToArray();
    }

    public static string Text(this LayoutFile layout, LayoutFormat format) =>
        Encoding.UTF8.GetString(layout.Bytes(format));

    /// <summary>Requires a refusal of one line that holds each of the phrases.</summary>
    public static void Refused(Func<object> read, params string[] phrases)
    {
        string message = Assert.Throws<InputException>(read).Message;
        Assert.DoesNotContain(message, char.IsControl);
        Assert.All(phrases, phrase => Assert.Contains(phrase, message));
    }
}
