using System.Text.RegularExpressions;
using FastRosen.Formats.Tables;
using FastRosen.Formats.Words;

namespace FastRosen.Formats.Reading;

/// <summary>A unit that a title, a remark or a footer mentions.</summary>
/// <param name="Row">Where it stands.</param>
/// <param name="Unit">The unit.</param>
/// <param name="IsClear">Whether it is said of the sizes, as in "All dimensions in inches".</param>
internal readonly partial record struct UnitNote(Row Row, NamedUnit Unit, bool IsClear)
{
    /// <summary>Longer than the small print on any order form.</summary>
    private const int LongestText = 1000;

    private const Sense OtherLengths = Sense.Thickness | Sense.Extent | Sense.Feature | Sense.Money;

    public static IEnumerable<UnitNote> In(Row row)
    {
        IEnumerable<string> cells = row.Filled.Take(LongestText)
            .Select(cell => Inch().Replace(Folding.Fold(PlainText.Shorten(cell.Text, LongestText)), "inch"));
        return ClauseEnd().Split(string.Join(" | ", cells)).SelectMany(clause => In(row, clause));
    }

    /// <summary>Whether a row reads "Units: ..." and names none that is known.</summary>
    public static bool NamesUnknownUnit(Row row) =>
        string.Join(':', row.Filled.Take(2).Select(cell => cell.Text)).Split(':', 2) is [var label, var value]
        && Phrase.Parse(label).Senses == Sense.Unit && Phrase.Parse(value) is { Senses: Sense.Unknown, Unit: null };

    private static IEnumerable<UnitNote> In(Row row, string clause)
    {
        // "3 mm stainless" says nothing of the sizes.
        string[] words = [.. Folding.Words(Measure().Replace(clause, WithoutUnit)).Where(word => word != "\"")];
        List<Term> terms = Vocabulary.Read([.. words.Where(word => word != "in")]);
        NamedUnit[] units = [.. terms.Select(term => term.Unit).OfType<NamedUnit>().Distinct()];
        var said = new Phrase(terms.Aggregate(Sense.None, (senses, term) => senses | term.Sense));
        if (units.Length == 0 || (said.HasAny(OtherLengths) && !said.HasAny(Sense.AnySize | Sense.Unit)))
            return [];
        // "Sheet size (in): 48 x 96" has its own numbers.
        bool hasOwnNumbers = words is [.., "0"] && !said.HasAny(Sense.Unit);
        bool isOfSizes = said.HasAny(Sense.AnySize | Sense.Unit) || said.HasOnly(Sense.Neutral)
            || Qualifier().Matches(clause).Any(match => Phrase.UnitAlone(match.Groups["unit"].Value) is not null);
        bool isClear = units.Length == 1 && isOfSizes && !hasOwnNumbers && !said.HasAny(OtherLengths);
        // A lone m is more likely an initial.
        bool isInitial = words.Contains("m") && !said.HasAny(Sense.AnySize | Sense.Unit) && !said.HasOnly(Sense.None);
        return units.Where(unit => unit.Symbol != "m" || !isInitial).Select(unit => new UnitNote(row, unit, isClear));
    }

    private static string WithoutUnit(Match measure) =>
        Phrase.UnitAlone(measure.Groups["word"].Value) is null ? $" 0 {measure.Groups["word"]}" : " 0 ";

    /// <summary>"in" or an inch mark where it is no preposition and no quotation mark.</summary>
    [GeneratedRegex("""(?<=^|[:=(\[] *|\bin +)(in\b|")(?=[ .]*($|[)\],;]))""")]
    private static partial Regex Inch();

    [GeneratedRegex(@"[,;] |(?<=\p{L}{4})\. ")]
    private static partial Regex ClauseEnd();

    /// <summary>A number and the word behind it, unless that begins "in inches".</summary>
    [GeneratedRegex("""[0-9][0-9.,/]* *(?!in \p{L}{2})(?<word>\p{L}+|")?""")]
    private static partial Regex Measure();

    /// <summary>The unit in "Cut list (inches)" or "Order in inches".</summary>
    [GeneratedRegex(@"[(\[](?<unit>\p{L}+)\.?[)\]]|\b(in|en|em|в) +(?<unit>\p{L}+)")]
    private static partial Regex Qualifier();
}
