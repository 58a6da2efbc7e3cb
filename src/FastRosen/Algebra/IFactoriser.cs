namespace FastRosen.Algebra;

/// <summary>The seam to LAPACK: code that fills one band with the factor of a matrix.</summary>
internal interface IFactoriser
{
    /// <summary>
    /// Writes L, with ones on the diagonal and zeros above it, and the diagonal of D⁻¹. Fails if a pivot is not
    /// positive, or if the deadline passes.
    /// </summary>
    bool TryFactor(IPanelSource source, Buffer<double> inversePivots, in Deadline deadline);
}
