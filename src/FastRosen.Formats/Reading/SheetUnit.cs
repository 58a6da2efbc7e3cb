using FastRosen.Formats.Tables;
using FastRosen.Formats.Words;

namespace FastRosen.Formats.Reading;

/// <summary>
/// The unit of lengths that name none themselves. A note above them gives it, or else one anywhere in the list, such
/// as a footer.
/// </summary>
internal sealed class SheetUnit(Table table, ReadOptions options)
{
    private readonly List<UnitNote> notes = [];
    private readonly List<(string Place, string Text, NamedUnit Unit)> hints = [];

    /// <summary>The last note above the row that was last asked for.</summary>
    private int current;

    /// <summary>The unit that the file itself declares, as JSON can.</summary>
    public NamedUnit? Declared => table.Unit;

    /// <summary>The number of the last row that holds a circle.</summary>
    public int LastRow { get; set; }

    /// <summary>Takes in titles and remarks, in the order in which they stand.</summary>
    public void Read(List<Row> rows)
    {
        foreach (Row row in rows.Where(UnitNote.NamesUnknownUnit))
            options.Warn(table.Place(row), $"the unit in {PlainText.Quote($"{row}")} is not known, and is not used.");
        foreach (UnitNote note in rows.SelectMany(UnitNote.In))
        {
            if (note.IsClear)
                notes.Add(note);
            else
                Hint(note.Row, note.Unit);
        }
    }

    /// <summary>Takes in text that stands near the sizes, and may or may not speak of them.</summary>
    public void Hint(Row aside)
    {
        foreach (UnitNote note in UnitNote.In(aside).Where(note => note.IsClear))
            Hint(aside, note.Unit);
    }

    /// <summary>Takes in a unit that stands near the sizes, but is not said of them.</summary>
    public void Hint(Row row, NamedUnit unit)
    {
        if (!hints.Exists(hint => hint.Unit == unit))
            hints.Add((table.Place(row), PlainText.Quote($"{row}"), unit));
    }

    /// <param name="row">A row below all that were asked for before.</param>
    public NamedUnit? For(Row row)
    {
        while (current + 1 < notes.Count && notes[current + 1].Row.Number < row.Number)
            current++;
        if (Declared is not null || notes.Count == 0)
            return Declared;
        // A note between the parts speaks of those below it.
        return notes[current].Row.Number <= row.Number || notes[current].Row.Number > LastRow
            ? notes[current].Unit
            : null;
    }

    /// <summary>Points out each unit that is mentioned, though bare numbers were not read in it.</summary>
    /// <param name="used">The units that they were read in.</param>
    public void WarnOfOthers(IReadOnlySet<NamedUnit?> used)
    {
        foreach (UnitNote note in notes)
            Hint(note.Row, note.Unit);
        foreach ((string place, string text, NamedUnit unit) in hints.Where(hint => !used.Contains(hint.Unit)))
        {
            options.Warn(place, $"{text} mentions the unit \"{unit}\", but sizes without a unit are not taken to be "
                + "in it. If they are, name it in their heading, as in \"Diameter (in)\".");
        }
    }
}
