namespace FastRosen.Soft;

/// <summary>
/// What L-BFGS knows of the curvature from its last four steps S and changes of gradient Y, in the compact form of
/// Byrd, Nocedal and Schnabel. It works on dot products alone, so a step makes two passes over the variables, where
/// the two-loop recursion makes eight that each wait for the last.
/// </summary>
/// <remarks>
/// With R the triangle of SᵀY in which the step is no newer than the change, D its diagonal, α = R⁻¹Sᵀg and a scale
/// γ, the direction is −γg + γYα − SR⁻ᵀ(Dα + γYᵀYα − γYᵀg). An empty slot has zeros in R⁻¹.
/// </remarks>
internal struct Curvature
{
    private Square inverse, inverseTransposed, changeProducts;
    private Vector4 diagonal;

    /// <summary>Empties the slot, which must be the oldest. A slot is named by a unit vector.</summary>
    [MethodImpl(Compile.Inline)]
    public void Forget(Vector4 slot)
    {
        Vector4 others = Vector4.One - slot;
        inverse.Keep(others);
        inverseTransposed.Keep(others);
        changeProducts.Keep(others);
        diagonal *= others;
    }

    /// <summary>Fills the empty slot with a new step s and change y.</summary>
    /// <param name="slot">The slot.</param>
    /// <param name="curvature">s · y.</param>
    /// <param name="changeSquared">y · y.</param>
    /// <param name="withSteps">Sᵀy, of which the slot's own entry is not read.</param>
    /// <param name="withChanges">Yᵀy, likewise.</param>
    [MethodImpl(Compile.Inline)]
    public void Remember(Vector4 slot, float curvature, float changeSquared, Vector4 withSteps, Vector4 withChanges)
    {
        Vector4 column = (slot - inverse.Times(withSteps)) * (1 / curvature);
        inverse.Add(column, slot);
        inverseTransposed.Add(slot, column);
        withChanges *= Vector4.One - slot;
        changeProducts.Add(slot, withChanges);
        changeProducts.Add(withChanges + changeSquared * slot, slot);
        diagonal += curvature * slot;
    }

    /// <summary>The multiples of the steps and of the changes in the direction, from Sᵀg and Yᵀg.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly (Vector4 OfSteps, Vector4 OfChanges) Weights(float scale, Vector4 withSteps, Vector4 withChanges)
    {
        Vector4 alpha = inverse.Times(withSteps);
        return (inverseTransposed.Times(scale * (withChanges - changeProducts.Times(alpha)) - diagonal * alpha),
            scale * alpha);
    }

    /// <summary>A matrix of four columns.</summary>
    private struct Square
    {
        private Vector4 a, b, c, d;

        [MethodImpl(Compile.Inline)]
        public readonly Vector4 Times(Vector4 v) => a * v.X + b * v.Y + (c * v.Z + d * v.W);

        /// <summary>Adds column × rowᵀ.</summary>
        [MethodImpl(Compile.Inline)]
        public void Add(Vector4 column, Vector4 row)
        {
            a += column * row.X;
            b += column * row.Y;
            c += column * row.Z;
            d += column * row.W;
        }

        /// <summary>Clears the rows and the columns that have a zero here.</summary>
        [MethodImpl(Compile.Inline)]
        public void Keep(Vector4 kept)
        {
            a *= kept * kept.X;
            b *= kept * kept.Y;
            c *= kept * kept.Z;
            d *= kept * kept.W;
        }
    }
}
