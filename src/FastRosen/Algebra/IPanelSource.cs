namespace FastRosen.Algebra;

/// <summary>
/// A symmetric matrix that is written out a panel at a time, just before that panel is factored. A band too large for
/// the cache is then passed over once, and not cleared, filled and read again.
/// </summary>
internal interface IPanelSource
{
    /// <summary>Writes the nonzero entries of a panel's rows, up to the diagonal, over zeros.</summary>
    /// <param name="top">The panel's first row.</param>
    /// <param name="panel">Its storage, from the band's first column for that row.</param>
    void Write(int top, Dense panel);
}
