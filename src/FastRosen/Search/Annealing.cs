using FastRosen.Geometry;
using FastRosen.Soft;

namespace FastRosen.Search;

/// <summary>
/// A threshold search over relaxed layouts. Each move is taken if it raises the enthalpy by less than a random
/// threshold, which is drawn first so that the relaxation can give up early.
/// </summary>
/// <remarks>Temperatures are areas, in squared typical radii: a change of length times the width.</remarks>
internal sealed class Annealing(Arena arena, int capacity, SoftEngine engine, RandomStream random)
{
    /// <summary>What a window's rigid borders may hide of a move's gain.</summary>
    private const double WindowDoubt = 0.035;

    /// <summary>
    /// Layouts this near the least enthalpy may be the shortest once they are hard, and are measured again.
    /// </summary>
    private const double Contender = 0.05;

    /// <summary>Layouts whose enthalpies agree this well are the same.</summary>
    private const double Same = 1e-3;

    /// <summary>At this pressure the enthalpy is within about a ten-thousandth of the hard length.</summary>
    private const double MeasuringPressure = 2e-4;

    /// <summary>Until this share of the budget is over, better layouts are sure to come.</summary>
    private const double WarmUp = 0.3;

    private const int MovesBetweenClockReadings = 4;

    private readonly Moves moves = new(arena, capacity, engine, random);
    private readonly Circles measured = new(arena, capacity);

    /// <summary>Cools from one temperature to another, and replaces the layout by the best that it meets.</summary>
    [MethodImpl(Compile.Hot)]
    public void Run(Circles layout, double hot, double cold, in Budget budget)
    {
        if (budget.IsOver)
            return;
        engine.Deadline = budget.Deadline;
        moves.Trial.CopyFrom(layout);
        double enthalpy = engine.Relax(moves.Trial), least = enthalpy, lastMeasured = 0;
        double shortest = double.PositiveInfinity, perArea = 1 / layout.Width;
        moves.Accept();
        for (double progress; (progress = budget.Progress) < 1 && double.IsFinite(enthalpy);)
        {
            double temperature = perArea * hot * Math.Pow(cold / hot, progress);
            for (int move = 0; move < MovesBetweenClockReadings; move++)
            {
                double threshold = -temperature * Math.Log(1 - random.Next());
                if (!moves.TryPropose(threshold + WindowDoubt * perArea))
                    continue;
                double next = engine.Relax(moves.Trial, enthalpy + threshold);
                if (!double.IsFinite(next))
                    continue;
                moves.Accept();
                (enthalpy, least) = (next, Math.Min(least, next));
                bool isNew = Math.Abs(enthalpy - lastMeasured) > Same * perArea;
                if (isNew && progress > WarmUp && enthalpy < least + Contender * perArea)
                    (lastMeasured, shortest) = (enthalpy, KeepIfShorter(layout, shortest));
            }
        }
        KeepIfShorter(layout, shortest);
    }

    private double KeepIfShorter(Circles layout, double shortest)
    {
        measured.CopyFrom(moves.Current);
        double length = engine.Relax(measured, shortest, MeasuringPressure);
        if (length < shortest)
            layout.CopyFrom(measured);
        return Math.Min(length, shortest);
    }
}
