using static FastRosen.Algebra.BandMatrix;

namespace FastRosen.Algebra;

/// <summary>
/// Substitution in a diagonal block of L. Each unknown waits for the one before, so this is scalar code, written out to
/// keep all eight in registers. The newest unknown always comes last in a sum.
/// </summary>
internal readonly struct UnitTriangle(Buffer<double> block)
{
    /// <summary>x = L⁻¹ b. The two may be the same.</summary>
    [MethodImpl(Compile.Inline)]
    public void Solve(Buffer<double> b, Buffer<double> x)
    {
        double x0 = x[0] = b[0];
        double x1 = x[1] = Row(1, b).Less(x0).Value;
        double x2 = x[2] = Row(2, b).Less(x0).Less(x1).Value;
        double x3 = x[3] = Row(3, b).Less(x0).Less(x1).Less(x2).Value;
        double x4 = x[4] = Row(4, b).Less(x0).Less(x1).Less(x2).Less(x3).Value;
        double x5 = x[5] = Row(5, b).Less(x0).Less(x1).Less(x2).Less(x3).Less(x4).Value;
        double x6 = x[6] = Row(6, b).Less(x0).Less(x1).Less(x2).Less(x3).Less(x4).Less(x5).Value;
        x[7] = Row(7, b).Less(x0).Less(x1).Less(x2).Less(x3).Less(x4).Less(x5).Less(x6).Value;
    }

    /// <summary>x = L⁻ᵀ x.</summary>
    [MethodImpl(Compile.Inline)]
    public void SolveTransposed(Buffer<double> x)
    {
        double x7 = x[7];
        double x6 = x[6] = Column(6, x).Less(x7).Value;
        double x5 = x[5] = Column(5, x).Less(x7).Less(x6).Value;
        double x4 = x[4] = Column(4, x).Less(x7).Less(x6).Less(x5).Value;
        double x3 = x[3] = Column(3, x).Less(x7).Less(x6).Less(x5).Less(x4).Value;
        double x2 = x[2] = Column(2, x).Less(x7).Less(x6).Less(x5).Less(x4).Less(x3).Value;
        double x1 = x[1] = Column(1, x).Less(x7).Less(x6).Less(x5).Less(x4).Less(x3).Less(x2).Value;
        x[0] = Column(0, x).Less(x7).Less(x6).Less(x5).Less(x4).Less(x3).Less(x2).Less(x1).Value;
    }

    /// <summary>The equation of a row, taken from the left.</summary>
    [MethodImpl(Compile.Inline)]
    private Equation Row(int row, Buffer<double> b) => new(b[row], block, row, Height);

    /// <summary>The equation of a column, taken from the bottom.</summary>
    [MethodImpl(Compile.Inline)]
    private Equation Column(int column, Buffer<double> b) => new(b[column], block, column * Height + Height - 1, -1);

    /// <summary>A right-hand side, and the place of the next coefficient to take off it.</summary>
    [method: MethodImpl(Compile.Inline)]
    private readonly struct Equation(double value, Buffer<double> block, int at, int stride)
    {
        public double Value => value;

        [MethodImpl(Compile.Inline)]
        public Equation Less(double known) =>
            new(double.MultiplyAddEstimate(-block[at], known, value), block, at + stride, stride);
    }
}
