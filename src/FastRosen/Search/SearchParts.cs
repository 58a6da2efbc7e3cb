namespace FastRosen.Search;

/// <summary>
/// The parts of the search, which a benchmark switches off one by one to measure what each contributes.
/// </summary>
[Flags]
internal enum SearchParts
{
    None = 0,
    Lattices = 1,
    VariableRadii = 2,
    Moves = 4,
    Crossover = 8,
    Windows = 16,
    Cells = 32,
    All = Lattices | VariableRadii | Moves | Crossover | Windows | Cells,
}

internal static class SearchPartsExtensions
{
    public static bool Has(this SearchParts parts, SearchParts part) => (parts & part) != 0;
}
