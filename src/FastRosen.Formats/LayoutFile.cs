using FastRosen.Formats.Files;
using FastRosen.Formats.Reading;
using FastRosen.Formats.Writing;

namespace FastRosen.Formats;

/// <summary>A layout with its ids and its unit, as files hold it.</summary>
public sealed class LayoutFile
{
    /// <summary>The version of the layout file that is written, and the latest that can be read.</summary>
    internal const int Version = 1;

    /// <summary>Describes a layout. Its numbers are checked; whether its parts overlap is not.</summary>
    /// <param name="strip">The material.</param>
    /// <param name="length">The length of strip used.</param>
    /// <param name="parts">One entry for each copy, in input order.</param>
    /// <exception cref="ArgumentException">There are no parts, or a number is out of range.</exception>
    public LayoutFile(Strip strip, double length, IEnumerable<PlacedPart> parts)
    {
        ArgumentNullException.ThrowIfNull(parts);
        (Strip, Length, Parts) = (strip, length, [.. parts]);
        if (FindFault() is { } fault)
            throw new ArgumentException(fault);
    }

    /// <summary>The width, the gap, the margin and the obstacles.</summary>
    public Strip Strip { get; }

    /// <summary>The length of strip used, both margins included.</summary>
    public double Length { get; }

    /// <summary>One entry for each copy, in input order.</summary>
    public IReadOnlyList<PlacedPart> Parts { get; }

    /// <summary>The parts' area as a share of width × length: the yield.</summary>
    public double Density => Math.PI * Parts.Sum(p => p.Circle.Radius / Strip.Width * (p.Circle.Radius / Length));

    /// <summary>The unit of every length.</summary>
    public LengthUnit Unit { get; init; }

    /// <summary>How the solve ended, if that is known.</summary>
    public SolveStatus? Status { get; init; }

    /// <summary>The solver's wall time, if it is known.</summary>
    public double? Seconds { get; init; }

    /// <summary>A length that no layout of these parts can beat, if one is known.</summary>
    public double? LowerBound { get; init; }

    /// <summary>Whether a DXF file holds the parts alone, for a CAM program that cuts every contour it finds.</summary>
    public bool PartsOnly { get; init; }

    /// <summary>Contacts to draw in the SVG picture. No other format holds them.</summary>
    public ReadOnlyMemory<Contact> Contacts { get; init; }

    /// <summary>Describes the layout of a parts list, with the list's ids and unit.</summary>
    /// <param name="layout">The result of packing the list's radii.</param>
    /// <param name="parts">The list.</param>
    /// <exception cref="ArgumentException">The layout is of other parts.</exception>
    public static LayoutFile Of(Layout layout, PartsList parts)
    {
        ArgumentNullException.ThrowIfNull(layout);
        ArgumentNullException.ThrowIfNull(parts);
        if (!parts.Radii.Span.SequenceEqual([.. layout.Circles.Select(circle => circle.Radius)]))
            throw new ArgumentException("The layout's radii are not those of the parts list.");
        IEnumerable<PlacedPart> placed = parts.Ids.Zip(layout.Circles, (id, circle) => new PlacedPart(id, circle));
        return new LayoutFile(layout.Strip, layout.Result.Length, placed)
        {
            Unit = parts.Unit,
            Status = layout.Result.Status,
            Seconds = layout.Result.Elapsed.TotalSeconds,
            LowerBound = layout.Result.LowerBound,
        };
    }

    /// <summary>Reads a layout file.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="InputException">It is damaged, of another kind or of a later version.</exception>
    /// <exception cref="IOException">It cannot be opened.</exception>
    public static LayoutFile Read(string path)
    {
        using Stream stream = InputFile.Open(path);
        return ReadStream(stream, path);
    }

    /// <summary>Reads a layout file from a stream, which stays open.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">It is damaged, of another kind or of a later version.</exception>
    public static LayoutFile ReadStream(Stream stream, string name) =>
        LayoutReader.Read(InputFile.ReadAll(stream, name, Limits.LayoutBytes), name);

    /// <summary>Finds out before a solve whether <see cref="Save"/> will accept a path. It changes nothing.</summary>
    /// <param name="path">The file to write later.</param>
    /// <exception cref="ArgumentException">The extension names no format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void EnsureWritable(string path)
    {
        _ = FormatOf(path);
        new OutputFile(path).Dispose();
    }

    /// <summary>
    /// Writes files in the formats that their extensions name. All are written in full before any replaces an
    /// existing file. A named pipe or a device is written into, after the files.
    /// </summary>
    /// <param name="paths">Files that end in .json, .csv, .svg or .dxf.</param>
    /// <exception cref="ArgumentException">An extension names no format.</exception>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public void Save(params ReadOnlySpan<string> paths)
    {
        List<OutputFile> files = [];
        try
        {
            foreach (string path in paths)
            {
                LayoutFormat format = FormatOf(path);
                files.Add(new OutputFile(path));
                files[^1].Fill(stream => Write(stream, format));
            }
            foreach (OutputFile file in files.OrderBy(file => file.IsStream))
                file.Commit();
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    /// <summary>Writes the layout to a stream, which stays open.</summary>
    /// <param name="stream">The destination.</param>
    /// <param name="format">The form to write.</param>
    public void Write(Stream stream, LayoutFormat format)
    {
        Action<LayoutFile, TextWriter> write = format switch
        {
            LayoutFormat.Json => JsonWriter.Write,
            LayoutFormat.Csv => CsvWriter.Write,
            LayoutFormat.Svg => SvgWriter.Write,
            LayoutFormat.Dxf => DxfWriter.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        using var writer = new InvariantWriter(stream);
        write(this, writer);
    }

    private static LayoutFormat FormatOf(string path) => Path.GetExtension(path)?.ToUpperInvariant() switch
    {
        ".JSON" => LayoutFormat.Json,
        ".CSV" => LayoutFormat.Csv,
        ".SVG" => LayoutFormat.Svg,
        ".DXF" => LayoutFormat.Dxf,
        _ => throw new ArgumentException($"{path}: the name of an output must end in .json, .csv, .svg or .dxf."),
    };

    private string? FindFault()
    {
        if (!IsPositive(Strip.Width) || !IsPositive(Length))
            return "The width and the length must be finite and greater than zero.";
        if (!(Strip.Gap == 0 || IsPositive(Strip.Gap)) || !(Strip.Margin == 0 || IsPositive(Strip.Margin)))
            return "The gap and the margin must be finite and not negative.";
        if (Parts.Count == 0)
            return "The layout has no circles.";
        for (int i = 0; i < Parts.Count; i++)
        {
            if (Parts[i].Id is null)
                return $"Circle {i + 1} has no id.";
            if (FindFault(Parts[i].Circle) is { } fault)
                return $"Circle {i + 1}, part {PlainText.Quote(Parts[i].Id)}, {fault}.";
        }
        for (int i = 0; i < Strip.Obstacles.Length; i++)
        {
            if (FindFault(Strip.Obstacles.Span[i]) is { } fault)
                return $"Obstacle {i + 1} {fault}.";
        }
        return null;
    }

    private static string? FindFault(Circle circle)
    {
        if (!IsPositive(circle.Radius))
            return Invariant($"has a radius of {circle.Radius}; a radius must be finite and greater than zero");
        return double.IsFinite(circle.X) && double.IsFinite(circle.Y) ? null : "has a position that is not finite";
    }

    private static bool IsPositive(double value) => value > 0 && double.IsFinite(value);
}
