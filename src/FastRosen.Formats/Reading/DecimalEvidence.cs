using FastRosen.Formats.Tables;
using FastRosen.Formats.Words;

namespace FastRosen.Formats.Reading;

/// <summary>Settles 1,250 and 1.250 by how the rest of the list is written, or declines to.</summary>
internal sealed class DecimalEvidence
{
    /// <summary>Beside a whole number this large, 1.250 may well be over a thousand.</summary>
    private const double LargeNumber = 100;

    /// <summary>A size of fewer millimetres than this is less likely than a thousand times as many.</summary>
    private const double FewMillimetres = 3;

    private readonly TableSource source;
    private readonly DecimalMark chosen;
    private readonly bool showsPoint, showsComma, showsThousands;
    private readonly double largest;

    public DecimalEvidence(IEnumerable<Cell> lengths, TableSource source, DecimalMark chosen)
    {
        (this.source, this.chosen) = (source, chosen);
        foreach (Cell cell in lengths)
        {
            if (cell.Numeral is not { IsAmbiguous: false } numeral)
                continue;
            showsPoint |= numeral.WithComma is null;
            showsComma |= numeral.WithPoint is null;
            showsThousands |= cell.Text.Contains('.') && cell.Text.Contains(',');
            largest = Math.Max(largest, numeral.WithPoint ?? 0);
        }
    }

    /// <returns>The value, or null if choosing one would be a guess.</returns>
    public double? Settle(Numeral numeral, bool isQuantity)
    {
        if (!numeral.IsAmbiguous)
            return numeral.WithPoint ?? numeral.WithComma;
        DecimalMark shown = showsPoint == showsComma ? default : showsPoint ? DecimalMark.Point : DecimalMark.Comma;
        if (chosen != DecimalMark.Unspecified && (shown == DecimalMark.Unspecified || shown == chosen))
            return Value(chosen);

        // The mark that the number holds is the one that makes it small.
        DecimalMark held = Math.Abs(numeral.WithPoint!.Value) < Math.Abs(numeral.WithComma!.Value)
            ? DecimalMark.Point
            : DecimalMark.Comma;
        // A quantity of 1,000 is common and one with decimals is not, but a length could be either, unless
        // another such as 1,250.5 shows that this list marks its thousands.
        if (shown == held || ((isQuantity || showsThousands) && shown != DecimalMark.Unspecified))
            return Value(shown);
        bool pointIsUsual = source is TableSource.Commas or TableSource.Json or TableSource.Shorthand
            ? largest < LargeNumber || !FitsAsThousands(numeral)
            : source != TableSource.Semicolons && largest < LargeNumber;
        return held == DecimalMark.Point && pointIsUsual && !showsComma && !isQuantity ? numeral.WithPoint : null;

        double? Value(DecimalMark mark) => mark == DecimalMark.Point ? numeral.WithPoint : numeral.WithComma;
    }

    /// <summary>Whether a length was settled only by habit, and would make good sense the other way.</summary>
    public bool LeavesDoubt(Numeral numeral, LengthUnit unit) =>
        numeral.IsAmbiguous && chosen == DecimalMark.Unspecified && !showsPoint && !showsComma && unit switch
        {
            LengthUnit.Millimetre => FitsAsThousands(numeral) || Math.Abs(numeral.WithPoint!.Value) < FewMillimetres,
            LengthUnit.Unspecified => FitsAsThousands(numeral),
            _ => false,
        };

    /// <summary>Whether the list's largest number is nearer in ratio to 1250 than to 1.25.</summary>
    private bool FitsAsThousands(Numeral numeral) => largest * largest > numeral.WithPoint * numeral.WithComma;
}
