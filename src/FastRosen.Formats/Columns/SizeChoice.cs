using FastRosen.Formats.Tables;
using FastRosen.Formats.Words;

namespace FastRosen.Formats.Columns;

/// <summary>Decides which columns hold the size of a part, and which its bore.</summary>
internal sealed class SizeChoice
{
    private readonly ColumnContext context;
    private readonly Header header;
    private readonly Sample sample;
    private readonly string remedy;

    public SizeChoice(ColumnContext context, ListKind kind)
    {
        remedy = kind switch
        {
            ListKind.Parts => $"Name the size with {NamedColumns.SizeOption}.",
            ListKind.Stock => "Head the width \"width\".",
            _ => "Head the size \"diameter\" or \"outer radius\".",
        };
        (this.context, header, sample) = (context, context.Header, context.Sample);
        int[] candidates = Candidates(), lesser = [.. candidates.Where(column => IsLesser(column, candidates))];
        Outer = [.. candidates.Except(lesser)];
        int[] bores = [.. lesser.Where(column => header[column].Words.Kind == header[Outer[0]].Words.Kind)];
        Inner = context.Named.Decides(Role.InnerSize)
            ? header.Find(Role.InnerSize)
            : kind == ListKind.Parts ? new BoreChoice(context, Outer).Choose(bores) : bores;

        if (lesser.Except(Inner).ToArray() is [_, ..] unread)
            context.Warn($"the size is read from {header.List(Outer)}, and not from {header.List(unread)}.");
        if (Outer.All(column => header[column].Firmness == Firmness.Doubtful))
            context.Warn($"{header.List(Outer)} is taken as the size. {remedy}");
        else if (Outer.All(column => header[column].Firmness == Firmness.Weak))
            CheckRivals();
    }

    /// <summary>The columns that are read. Where several are filled in one row, they must agree.</summary>
    public int[] Outer { get; }

    public int[] Inner { get; }

    /// <summary>"Diameter" beats "Size", and so does "R", unless the sizes say what they are, as Ø120 does.</summary>
    private int[] Candidates()
    {
        int[] all = header.Sizes, sure = [.. all.Where(column => header[column].Firmness > Firmness.Doubtful)];
        int[] pool = sure.Length > 0 ? sure : all;
        int[] plain = [.. pool.Where(column => header[column].Words.Kind != SizeKind.Unspecified)];
        int[] marked = [.. pool.Except(plain).Where(column => sample.IsFull(column)
            && sample.All(column, cell => cell.Numeral!.Value.Words.Kind != SizeKind.Unspecified))];
        if (plain.Length == 0)
            return pool;
        return plain.All(column => header[column].Firmness == Firmness.Weak) ? [.. marked, .. plain] : plain;
    }

    /// <summary>Whether a column is a bore or a corner beside the real size: d beside D, or R beside OD.</summary>
    private bool IsLesser(int column, int[] candidates) => candidates.Any(other =>
    {
        (string name, string otherName) = (header.Names[column].Text, header.Names[other].Text);
        bool isLowerCase = name.Equals(otherName, StringComparison.OrdinalIgnoreCase)
            && string.CompareOrdinal(name, otherName) > 0;
        bool isLetter = header[column] is { Firmness: Firmness.Weak, Words.RestsOnSymbol: true }
            && header[other].Firmness > Firmness.Weak;
        bool mayBeConverted = header[column].Words.Unit is { } unit && header[other].Words.Unit is { } otherUnit
            && unit != otherUnit;
        // A radius beside its diameter is smaller too.
        bool isHalf = header[column].Words.Kind != header[other].Words.Kind
            && sample.Pairs(column, other).Any(pair => Sample.Agree(2 * pair.Left, pair.Right));
        // Beside D, a d that is too large is a bad bore, and is refused with its part.
        return (isLowerCase || isLetter) && !mayBeConverted && !isHalf && sample.IsFull(other)
            && ((isLowerCase && header[column].Words.RestsOnSymbol) || sample.IsSmaller(column, than: other));
    });

    /// <summary>
    /// A weak name loses to any column that could be the size. A bore or a corner is smaller than its part, so a
    /// column that is larger throughout stops the reading, and any other is pointed out.
    /// </summary>
    private void CheckRivals()
    {
        int[] rivals = [.. Enumerable.Range(0, header.Columns.Length).Except([.. Outer, .. Inner]).Where(IsRival)];
        int[] larger = [.. rivals.Where(column => header[column].Role != Role.Other && sample.IsFull(column)
            && sample.IsSmaller(Outer[0], than: column))];
        if (larger.Length > 0)
            throw context.Fault($"the size may be {header.List(Outer)} or {header.List(larger)}. {remedy}");
        if (rivals.Length > 0)
            context.Warn($"the size is read from {header.List(Outer)}, and not from {header.List(rivals)}. {remedy}");
    }

    private bool IsRival(int column)
    {
        Heading heading = header[column];
        if (header.Names[column].IsEmpty || sample.IsRunningNumber(column) || Repeats(column))
            return false;
        return sample.Filled(column).Any(cell => heading.Role switch
        {
            Role.Size => cell.Text.Any(char.IsDigit),
            _ when heading.Role == Role.Unknown || heading.Words.HasAny(Sense.Extent) =>
                cell.Numeral is { MayBeLength: true },
            // A description such as "Disc Ø120" has the size in it.
            _ => heading.Words.HasAny(Sense.Note) && Folding.Words(cell.Text).Contains("ø"),
        });
    }

    /// <summary>Whether a column says the same as the size, as a diameter beside its radius does.</summary>
    private bool Repeats(int column) => sample.Pairs(Outer[0], column) is [_, ..] pairs && pairs.All(
        pair => Sample.Agree(pair.Left, pair.Right)
            || (header[Outer[0]].Words.Kind == SizeKind.Radius && Sample.Agree(2 * pair.Left, pair.Right)));
}
