using FastRosen.Formats.Files;
using FastRosen.Formats.Reading;
using FastRosen.Formats.Tables;

namespace FastRosen.Formats;

/// <summary>An order: its lines, and one id and one radius for each copy.</summary>
public sealed class PartsList
{
    internal PartsList(IReadOnlyList<ListedPart> lines, LengthUnit unit, ListReport report)
    {
        (Lines, Unit, Report) = (lines, unit, report);
        Ids = [.. lines.SelectMany(line => Enumerable.Repeat(line.Id, line.Part.Quantity ?? 1))];
        Radii = lines.SelectMany(line => Enumerable.Repeat(line.Part.Radius, line.Part.Quantity ?? 1)).ToArray();
    }

    /// <summary>The lines as listed, with their bores, values and materials.</summary>
    public IReadOnlyList<ListedPart> Lines { get; }

    /// <summary>The id of each copy. A part without one has its number in the list.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>The radius of each copy, in <see cref="Unit"/>.</summary>
    public ReadOnlyMemory<double> Radii { get; }

    /// <summary>The unit that was asked for, or else the one that the list names.</summary>
    public LengthUnit Unit { get; }

    internal ListReport Report { get; }

    /// <summary>Reads a CSV, TSV, plain text, xlsx or JSON file. Its content tells which it is.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What the list does not say about itself.</param>
    /// <exception cref="InputException">The list is empty, damaged, ambiguous or too large.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static PartsList Read(string path, ReadOptions? options = null)
    {
        using Stream stream = InputFile.Open(path);
        return ReadStream(stream, path, options);
    }

    /// <summary>Reads a list from a stream, which stays open.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="options">What the list does not say about itself.</param>
    /// <exception cref="InputException">The list is empty, damaged, ambiguous or too large.</exception>
    public static PartsList ReadStream(Stream stream, string name, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        return PartsReader.Read(TableFile.Read(stream, name, ListKind.Parts, options), options);
    }

    /// <summary>Reads shorthand: "40xd120" is 40 parts of diameter 120, and "r7.5" is one of radius 7.5.</summary>
    /// <param name="entries">One entry for each size.</param>
    /// <param name="options">What the entries do not say about themselves.</param>
    /// <exception cref="InputException">An entry is not understood, or there are none or too many.</exception>
    public static PartsList Parse(IEnumerable<string> entries, ReadOptions? options = null) =>
        PartsReader.Read(BareList.FromShorthand(entries, "parts"), options ?? new ReadOptions());
}
