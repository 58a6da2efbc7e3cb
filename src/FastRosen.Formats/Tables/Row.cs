namespace FastRosen.Formats.Tables;

/// <param name="Number">The line, row or entry, counted from 1.</param>
/// <param name="Cells">The cells, from the first column.</param>
/// <param name="IsHidden">Whether a spreadsheet hides the row.</param>
internal readonly record struct Row(int Number, Cell[] Cells, bool IsHidden = false)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Empty;

    public IEnumerable<Cell> Filled => Cells.Where(cell => !cell.IsEmpty);

    /// <summary>The first text in the row, or nothing.</summary>
    public string Label => Filled.FirstOrDefault(Cell.Empty).Text;

    public bool HasNumber => Cells.Any(cell => cell.IsNumber);

    /// <summary>A remark, or the fence around text that was copied from Markdown.</summary>
    public bool IsComment => Label is ['#', ..] or ['/', '/', ..] or ['`', '`', '`', ..];

    /// <summary>A compound size counts as a number here: either makes the row one of data.</summary>
    public bool HasNumberIn(int[] columns)
    {
        foreach (int column in columns)
        {
            if (this[column].IsNumber || this[column].IsCompoundSize)
                return true;
        }
        return false;
    }

    public override string ToString() => string.Join(' ', Filled.Select(cell => cell.Text));
}
