using FastRosen.Geometry;

namespace FastRosen.Local;

/// <summary>A feasible layout, and what is known of its being a minimum.</summary>
internal sealed class Solution(Arena arena, int capacity)
{
    /// <summary>Lengths that agree this well differ only by the tolerances.</summary>
    public const double SameLength = 1e-7;

    public Circles Circles { get; } = new(arena, capacity);

    public Certificate Certificate { get; } = new(arena, capacity);

    public double Residual { get; set; }

    public double Length => Circles.Length;

    public bool IsMinimum => Residual <= Tolerances.Residual;

    /// <summary>Takes a feasible layout of which nothing else is known.</summary>
    public void Set(Circles feasible)
    {
        Circles.CopyFrom(feasible);
        Certificate.Clear();
        Residual = double.PositiveInfinity;
    }

    /// <summary>Takes another feasible layout, which the same multipliers may confirm if it is very near.</summary>
    public void Replace(Circles feasible, Accuracy accuracy)
    {
        Circles.CopyFrom(feasible);
        Residual = Certificate.Residual(Circles, accuracy);
    }

    /// <summary>Becomes longer than any layout.</summary>
    public void Clear() => Circles.Length = Residual = double.PositiveInfinity;

    /// <summary>Takes a better layout. A confirmed minimum is not given up for a gain within the tolerances.</summary>
    public bool TryImprove(Solution source)
    {
        bool isShorter = source.Length < Length * (IsMinimum && !source.IsMinimum ? 1 - SameLength : 1);
        if (!isShorter && !(source.Length == Length && source.IsMinimum && !IsMinimum))
            return false;
        Circles.CopyFrom(source.Circles);
        Certificate.CopyFrom(source.Certificate);
        Residual = source.Residual;
        return true;
    }
}
