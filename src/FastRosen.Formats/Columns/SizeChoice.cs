using FastRosen.Formats.Words;

namespace FastRosen.Formats.Columns;

/// <summary>Decides which columns hold the size of a part, and which its bore.</summary>
internal sealed class SizeChoice
{
    private const string Remedy = $"Name the size with {NamedColumns.SizeOption}.";

    private readonly ColumnContext context;
    private readonly Header header;
    private readonly Sample sample;

    public SizeChoice(ColumnContext context)
    {
        (this.context, header, sample) = (context, context.Header, context.Sample);
        int[] candidates = Candidates(), lesser = [.. candidates.Where(column => IsLesser(column, candidates))];
        Outer = [.. candidates.Except(lesser)];
        int[] bores = [.. lesser.Where(column => header[column].Words.Kind == header[Outer[0]].Words.Kind)];
        Inner = context.Named.Decides(Role.InnerSize)
            ? header.Find(Role.InnerSize)
            : [.. header.Find(Role.InnerSize), .. bores, .. header.Find(heading => heading.IsBareId).Where(IsBore)];

        if (lesser.Except(Inner).ToArray() is [_, ..] unread)
            context.Warn($"the size is read from {header.List(Outer)}, and not from {header.List(unread)}.");
        if (Outer.All(column => header[column].Firmness == Firmness.Doubtful))
            context.Warn($"{header.List(Outer)} is taken as the size. Confirm it with {NamedColumns.SizeOption}.");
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
        return (isLowerCase || isLetter) && !mayBeConverted && !isHalf && sample.IsFull(other)
            && sample.IsSmaller(column, than: other);
    });

    /// <summary>"ID" is an inner diameter if it stands with an outer one, and holds lengths that could be bores.</summary>
    private bool IsBore(int column)
    {
        bool isBesideSize = header.Names[column].Text.StartsWith("ID", StringComparison.Ordinal)
            && (Outer.Contains(column - 1) || (Outer.Contains(column + 1) && header.Find(Role.Id).Length > 1));
        bool isPaired = isBesideSize || Outer.Any(size => header[size].Words.HasAny(Sense.Outer));
        return header[column].Words.Unit is not null || (isPaired && !sample.IsRunningNumber(column)
            && sample.Pairs(column, Outer[0]).Any(pair => pair.Left < pair.Right)
            && 2 * sample.Filled(column).Count(cell => cell.Numeral is { MayBeLength: true })
                >= sample.Filled(column).Count());
    }

    /// <summary>
    /// A weak name loses to any column that could be the size. A bore or a corner is smaller than its part, so a
    /// column that is larger throughout stops the reading, and any other is pointed out.
    /// </summary>
    private void CheckRivals()
    {
        int[] rivals = [.. Enumerable.Range(0, header.Columns.Length).Except(Outer).Where(IsRival)];
        int[] larger = [.. rivals.Where(column => header[column].Role != Role.Other && sample.IsFull(column)
            && sample.IsSmaller(Outer[0], than: column))];
        if (larger.Length > 0)
            throw context.Fault($"the size may be {header.List(Outer)} or {header.List(larger)}. {Remedy}");
        if (rivals.Length > 0)
            context.Warn($"the size is read from {header.List(Outer)}, and not from {header.List(rivals)}. {Remedy}");
    }

    private bool IsRival(int column) =>
        (header[column].Role is Role.Unknown or Role.Size || header[column].Words.HasAny(Sense.Extent))
        && !header.Names[column].IsEmpty && !sample.IsRunningNumber(column)
        && sample.Filled(column).Any(cell => cell.Numeral is { MayBeLength: true })
        && !sample.Pairs(Outer[0], column).All(pair => Sample.Agree(pair.Left, pair.Right)
            || (header[Outer[0]].Words.Kind == SizeKind.Radius && Sample.Agree(2 * pair.Left, pair.Right)));
}
