namespace FastRosen.Formats.Words;

/// <summary>What a few words say together, such as "Outer Ø in mm".</summary>
/// <param name="Senses">The senses of all the words.</param>
/// <param name="Unit">The unit of length that it names, if it names just one.</param>
/// <param name="RestsOnSymbol">Whether only a letter, such as d or R, says what it is.</param>
internal readonly record struct Phrase(Sense Senses, NamedUnit? Unit = null, bool RestsOnSymbol = false)
{
    /// <summary>No heading or note is longer, and the vocabulary need not be tried on an essay.</summary>
    private const int LongestText = 160;

    private const Sense BesideSymbols =
        Sense.AnySize | Sense.Outer | Sense.Inner | Sense.Part | Sense.Position | Sense.Neutral;

    public static Phrase Parse(string text)
    {
        if (text.Length is 0 or > LongestText)
            return new Phrase(text.Length == 0 ? Sense.None : Sense.Unknown);
        string[] words = Folding.Words(text);
        // Anywhere but at the end, "in" is the preposition.
        words = [.. words.Where((word, index) => word != "in" || index == words.Length - 1)];
        (Sense senses, Sense symbols, NamedUnit? unit) = (Sense.None, Sense.None, null);
        foreach (Term term in Vocabulary.Read(words))
        {
            if (term.Sense.HasFlag(Sense.Symbol))
                symbols |= term.Sense & ~Sense.Symbol;
            else
                senses |= term.Sense;
            if (term.Unit is not null && (unit ??= term.Unit) != term.Unit)
                senses |= Sense.Unknown;
        }
        bool restsOnSymbol = symbols != 0 && (senses & (Sense.AnySize | Sense.Thickness | Sense.Extent)) == 0;
        return new Phrase((senses & ~BesideSymbols) == 0 ? senses | symbols : senses, unit, restsOnSymbol);
    }

    /// <summary>The unit in a text that holds nothing else, such as "mm" or "[in]".</summary>
    public static NamedUnit? UnitAlone(string text) => Parse(text) is { Senses: Sense.None } alone ? alone.Unit : null;

    /// <summary>Whether the words say radius or diameter. Both together say neither.</summary>
    public SizeKind Kind => (Senses & (Sense.Radius | Sense.Diameter)) switch
    {
        Sense.Radius => SizeKind.Radius,
        Sense.Diameter => SizeKind.Diameter,
        _ => SizeKind.Unspecified,
    };

    public bool HasAny(Sense senses) => (Senses & senses) != 0;

    public bool HasOnly(Sense senses) => (Senses & ~senses) == 0;
}
