using FastRosen.Algebra;
using FastRosen.Geometry;

namespace FastRosen.Local;

/// <summary>Rosen's working list, with the factor that projects onto the motions which keep it.</summary>
/// <remarks>
/// Rosen's projector I − Aᵀ(AAᵀ)⁻¹A is the limit of ε(AᵀA + εI)⁻¹ as ε → 0. That form is used here, because adding or
/// removing a row of A is then a rank-one change of a band matrix, and dependent rows need no special case.
/// </remarks>
internal sealed class WorkingList(Arena arena, Constraints constraints, NormalMatrix matrix)
{
    /// <summary>The ε above: far below the squared singular values of A, and far above rounding error.</summary>
    private const double Ridge = 1e-12;

    /// <summary>The slack that a listed constraint may lose for each unit of motion.</summary>
    private const double AcceptedLeak = 2e-11;

    /// <summary>Each pass shrinks the error by ε/σ², so more are of use only where A is all but singular.</summary>
    private const int MostPasses = 4;

    private readonly Buffer<double> forces = arena.Take<double>(constraints.Capacity);
    private readonly Buffer<double> correction = matrix.TakeVector(arena);
    private bool isSpoilt;

    /// <summary>A vector over the variables. After a projection, the constraints hold its rates.</summary>
    public Buffer<double> Direction { get; } = matrix.TakeVector(arena);

    /// <summary>The largest coordinate of <see cref="Direction"/>.</summary>
    public double Speed { get; private set; }

    /// <summary>The largest rate of a listed constraint, which would be zero but for ε and rounding.</summary>
    public double Leak { get; private set; }

    /// <summary>The Euclidean norm of the projected descent, whose square is the rate at which it shortens.</summary>
    public double DescentNorm => Math.Sqrt(Ridge * Math.Abs(Direction[constraints.EndRow]));

    public bool Contains(int k) => constraints.Weight[k] != 0;

    public void Add(int k)
    {
        constraints.Linearise(k);
        (constraints.Weight[k], constraints.Multiplier[k]) = (1, 0);
        isSpoilt = isSpoilt || !matrix.TryUpdate(k, 1);
    }

    public void Remove(int k)
    {
        constraints.Weight[k] = constraints.Multiplier[k] = 0;
        isSpoilt = isSpoilt || !matrix.TryUpdate(k, -1);
    }

    /// <summary>Notes that the normals or the weights were changed from outside.</summary>
    public void Invalidate() => isSpoilt = true;

    /// <summary>Refactors if the factor no longer describes the list.</summary>
    public bool TryRefresh(in Deadline deadline)
    {
        isSpoilt = isSpoilt && !matrix.TryFactor(Ridge, 0, deadline);
        return !isSpoilt;
    }

    /// <summary>
    /// Projects −c, the length's steepest descent, and finds the multipliers λ with c = Aᵀλ − projection.
    /// </summary>
    /// <param name="negligible">The size below which a projection counts as zero.</param>
    /// <param name="keepMultipliers">
    /// Where rows are dependent, take the λ nearest the present one, not the least.
    /// </param>
    /// <returns>Whether there is a direction.</returns>
    [MethodImpl(Compile.Hot)]
    public bool ProjectDescent(double negligible, bool keepMultipliers)
    {
        if (keepMultipliers)
        {
            constraints.MultiplyTransposed(constraints.Multiplier, Direction);
            Direction[constraints.EndRow] -= 1;
            return Project(negligible);
        }
        constraints.Multiplier.First(constraints.Count).Clear();
        Direction.First(constraints.VectorLength).Clear();
        Direction[constraints.EndRow] = -1;
        matrix.SolveForLength(Direction);
        return Refine(negligible);
    }

    /// <summary>Projects <see cref="Direction"/>, moving what the list resists into the multipliers.</summary>
    public bool Project(double negligible)
    {
        matrix.Solve(Direction);
        return Refine(negligible);
    }

    /// <summary>
    /// Finds the shortest motion that closes every listed contact, or comes nearest to it.
    /// </summary>
    /// <returns>
    /// The slack that each listed constraint would be left with: a self-stress, if the rows are dependent.
    /// </returns>
    [MethodImpl(Compile.Hot)]
    public Buffer<double> AimAtContact()
    {
        int length = constraints.VectorLength;
        Direction.First(length).Clear();
        constraints.Rate.First(constraints.Count).Clear();
        double left = MeasureSlackLeft();
        for (int pass = 0; pass < 2 && left > StepLength.Overshoot; pass++)
        {
            constraints.MultiplyTransposed(forces, correction);
            matrix.Solve(correction);
            Vectors.AddScaled(Direction, -1, correction, length);
            constraints.Multiply(Direction);
            left = MeasureSlackLeft();
        }
        Speed = Vectors.LargestMagnitude(Direction, length);
        return forces;
    }

    [MethodImpl(Compile.Hot)]
    private double MeasureSlackLeft()
    {
        for (int k = 0; k < constraints.Count; k += Vector<double>.Count)
            forces.Store(k, constraints.Weight.Load(k) * (constraints.Slack.Load(k) + constraints.Rate.Load(k)));
        return Vectors.LargestMagnitude(forces, constraints.Count);
    }

    /// <summary>
    /// Direction holds u = M⁻¹v, so v = Aᵀ(Au) + εu. The second term is projected again until it is clean.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private bool Refine(double negligible)
    {
        Buffer<double> weight = constraints.Weight, rate = constraints.Rate, multiplier = constraints.Multiplier;
        for (int pass = 1; ; pass++)
        {
            constraints.Multiply(Direction);
            Vector<double> leak = Vector<double>.Zero;
            for (int k = 0, count = constraints.Count; k < count; k += Vector<double>.Count)
            {
                Vector<double> resisted = weight.Load(k) * rate.Load(k);
                multiplier.Store(k, multiplier.Load(k) - resisted);
                leak = Vector.MaxNative(leak, Vector.Abs(resisted));
            }
            Leak = Simd.Largest(leak);
            Speed = Vectors.LargestMagnitude(Direction, constraints.VectorLength);
            if (!(Ridge * Speed > negligible))
                return false;
            if (Leak <= AcceptedLeak * Speed || pass == MostPasses)
                return true;
            Vectors.Scale(Direction, Ridge, Direction, constraints.VectorLength);
            matrix.Solve(Direction);
        }
    }
}
