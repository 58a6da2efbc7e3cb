using FastRosen.Formats.Tables;

namespace FastRosen.Formats.Columns;

/// <summary>What the choice of a list's columns goes by, and where its doubts are reported.</summary>
/// <param name="Table">The file or sheet.</param>
/// <param name="Header">The headings.</param>
/// <param name="Sample">The first parts below them.</param>
/// <param name="Named">The columns that the user named.</param>
/// <param name="Options">The user's other options.</param>
internal sealed record ColumnContext(Table Table, Header Header, Sample Sample, NamedColumns Named, ReadOptions Options)
{
    public void Warn(string doubt) => Options.Warn(Table.Place(Header.Names), doubt);

    public InputException Fault(string problem) => new(Table.Place(Header.Names), problem);
}
