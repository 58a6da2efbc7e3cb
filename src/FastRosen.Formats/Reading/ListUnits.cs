using FastRosen.Formats.Tables;
using FastRosen.Formats.Words;

namespace FastRosen.Formats.Reading;

/// <summary>Brings the lengths of a list to the job's unit. A job without one takes that of its parts.</summary>
internal sealed class ListUnits(SheetUnit sheet, ListKind kind, LengthUnit option, ListReport report)
{
    /// <summary>The units in which lengths were read that neither their cell nor their column gives one.</summary>
    private readonly HashSet<NamedUnit?> ofBareNumbers = [];

    private NamedUnit? adopted;
    private bool hasReadLength;

    /// <summary>The unit that the user asked for, or else that of the list's first drawing.</summary>
    public NamedUnit? Asked { get; private set; } = NamedUnit.Of(option);

    public LengthUnit JobUnit => (Asked ?? adopted)?.JobUnit ?? LengthUnit.Unspecified;

    /// <summary>Whether a length was read for which nothing in the list names a unit.</summary>
    public bool HasUnnamed { get; private set; }

    /// <summary>Gives a job that has no unit yet that of a drawing. All else is converted to it.</summary>
    public void Adopt(NamedUnit drawn) => Asked ??= adopted ?? drawn;

    /// <summary>The unit of a length that has none of its own.</summary>
    public NamedUnit? OfBareNumber(Row row)
    {
        // Only parts choose the unit of a job, so a title over another list only draws a warning.
        NamedUnit? unit = Asked is null && kind != ListKind.Parts ? sheet.Declared : sheet.For(row);
        ofBareNumbers.Add(unit ?? Asked);
        return unit;
    }

    /// <summary>Notes a unit in a cell. Bare numbers beside 12" may be inches too.</summary>
    public void NoteOwn(Row row, NamedUnit unit) => sheet.Hint(row, unit);

    /// <returns>The length in the job's unit, or null if the job has none that it could be converted to.</returns>
    public double? Convert(double value, NamedUnit? named)
    {
        if (named is not null)
            report.Units.Add(named.Symbol);
        HasUnnamed |= named is null;
        if (Asked is not null)
            return named?.Convert(value, Asked) ?? value;
        bool mayChoose = kind == ListKind.Parts && !hasReadLength && named?.JobUnit != LengthUnit.Unspecified;
        if (named != adopted && !mayChoose)
            return null;
        (adopted, hasReadLength) = (named, true);
        return value;
    }

    public void WarnOfUnitsNotUsed()
    {
        if (ofBareNumbers.Count > 0)
            sheet.WarnOfOthers(ofBareNumbers);
    }
}
