using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>An INSERT: one copy of a block, or rows and columns of them.</summary>
internal sealed record Insertion(Block Block, int Columns, int Rows, Complex Spacing, Transform Size, Transform Place)
{
    private const int PointCode = 10, XScaleCode = 41, YScaleCode = 42, ColumnSpacingCode = 44, RowSpacingCode = 45;
    private const int RotationCode = 50, ColumnsCode = 70, RowsCode = 71;

    /// <summary>Some programs draw centre marks as blocks of plain lines, which only the name gives away.</summary>
    public bool IsCentreMark { get; } = Block.Name.Contains("CENTERMARK", StringComparison.OrdinalIgnoreCase);

    public static Insertion Read(Origin origin, DxfFile file, DrawingContext context)
    {
        DxfRecord record = origin.Record;
        if (!file.Blocks.TryGetValue(record.Name, out Block? block) || block.IsExternal)
        {
            throw context.Refuse(origin.Line, $"the {origin} uses the block {PlainText.Quote(record.Name)}, which is "
                + "not in this file. Bind external references, and save the drawing again.");
        }
        return new(
            block,
            Math.Max(1, record.Integer(ColumnsCode)),
            Math.Max(1, record.Integer(RowsCode)),
            new(record.Number(ColumnSpacingCode), record.Number(RowSpacingCode)),
            Transform.Move(-block.Base)
                .Then(Transform.Scale(record.Number(XScaleCode, 1), record.Number(YScaleCode, 1))),
            new Transform(Transform.Direction(record.Number(RotationCode)), 0, record.Point(PointCode))
                .Then(Transform.OfPlane(origin, context)));
    }

    /// <summary>The grid turns with the block, but is not scaled with it.</summary>
    public Transform Copy(int column, int row) =>
        Size.Then(Transform.Move(new(column * Spacing.Real, row * Spacing.Imaginary))).Then(Place);
}
