using FastRosen.Geometry;
using FastRosen.Soft;

namespace FastRosen.Planning;

/// <summary>
/// Finds what is worth most in a container at given prices: a threshold search that changes which parts a pattern holds
/// as freely as where they lie, for the least size over worth.
/// </summary>
internal sealed class PricingSearch<TContainer>(Arena arena, PriceList list, WorkMeter meter, RandomStream random)
    where TContainer : struct, IContainer
{
    /// <summary>The shares of the moves, summed. The rest shake the pattern.</summary>
    private const double Swaps = 0.22, Resizes = 0.5, Insertions = 0.61, Removals = 0.77, Relocations = 0.95;

    /// <summary>The temperature at which a search ends, as a share of the worth of an average circle.</summary>
    private const double Cold = 0.009;

    private const double Pressure = 0.0033;

    /// <summary>The work of making a move, and of measuring the room at a point: once, and for each circle.</summary>
    private const int MoveWork = 200, MoveWorkPerCircle = 20, PointWork = 40, PointWorkPerCircle = 3;

    private const int MovesBetweenClockReadings = 8;

    /// <summary>A hole is the roomiest of so many random points.</summary>
    private const int PointsTried = 15;

    /// <summary>A pattern that costs at most this may be of use, if only to spare a joint or a remainder.</summary>
    private const double Useful = 1.008;

    /// <summary>Its overlaps are then well within the padding.</summary>
    private const double HardPressure = Pattern.Padding / 3;

    /// <summary>Smaller gains are within the error of a soft layout's length.</summary>
    private const double LeastGain = 3e-4;

    private const int MostFinds = 64;

    private readonly SoftEngine engine = SoftEngine.Create<TContainer>(arena, Pattern.MostCircles, meter);
    private readonly Pattern trial = new(arena), best = new(arena), hard = new(arena);

    /// <summary>The pattern that a search begins from, and works on.</summary>
    public Pattern Current { get; } = new(arena);

    /// <summary>The patterns that were better than the known ones.</summary>
    public PatternPool Finds { get; } = new(arena, MostFinds);

    public long Steps => engine.Steps;

    /// <summary>Anneals <see cref="Current"/> from a temperature, for so many moves or for the budget.</summary>
    [MethodImpl(Compile.Hot)]
    public void Run(PatternPool known, int moves, double hot, in Budget budget)
    {
        engine.Deadline = budget.Deadline;
        double cost = Relax(Current, Pressure, double.PositiveInfinity) / Current.Worth(list), least = cost;
        if (!double.IsFinite(cost))
            return;
        best.CopyFrom(Current);
        double temperature = hot, progress = 0;
        for (int move = 0, fewest = (Current.Count + 1) / 2; progress < 1; move++)
        {
            if (move % MovesBetweenClockReadings == 0)
            {
                progress = Math.Max((double)move / moves, budget.Progress);
                temperature = hot * Math.Pow(Cold / hot, progress);
            }
            trial.CopyFrom(Current);
            Change(fewest);
            double worth = trial.Worth(list), limit = cost - temperature / Current.Count * Math.Log(1 - random.Next());
            double enthalpy = Relax(trial, Pressure, limit * worth);
            if (!double.IsFinite(enthalpy))
                continue;
            Current.CopyFrom(trial);
            cost = enthalpy / worth;
            if (cost < least)
            {
                least = cost;
                best.CopyFrom(Current);
            }
            if (progress > 0.5 && cost < 1)
                Report(Current, cost, known);
        }
        Report(best, least, known);
    }

    /// <summary>Makes a pattern hard and adds it to the finds, if it may be of use and beats its like.</summary>
    [MethodImpl(Compile.Hot)]
    private void Report(Pattern pattern, double cost, PatternPool known)
    {
        double worth = pattern.Worth(list), length = SoftEngine.HardLength(pattern.Circles, cost * worth);
        double limit = Math.Min(Useful * worth, Math.Min(known.LengthOfLike(pattern), Finds.LengthOfLike(pattern)));
        if (length > (1 - LeastGain) * limit)
            return;
        hard.CopyFrom(pattern);
        if (!double.IsFinite(Relax(hard, 8 * HardPressure, limit)))
            return;
        double enthalpy = Relax(hard, HardPressure, limit);

        // Circles that are too many for the width stay squeezed however the pressure falls.
        if (enthalpy - hard.Length < 4 * HardPressure * hard.Length)
            Finds.Offer(hard, list);
    }

    private double Relax(Pattern pattern, double pressure, double limit)
    {
        double enthalpy = engine.Relax(pattern.Circles, pressure, limit);
        if (double.IsFinite(enthalpy))
            TContainer.Normalise(pattern.Circles);
        return enthalpy;
    }

    [MethodImpl(Compile.Hot)]
    private void Change(int fewest)
    {
        Circles circles = trial.Circles;
        int one = random.Below(trial.Count), size = trial.Sizes[one];
        double pick = random.Next();
        meter.Charge(MoveWork + MoveWorkPerCircle * trial.Count);
        if (pick < Swaps && random.Below(trial.Count) is var other && trial.Sizes[other] != size)
        {
            trial.Resize(list, one, trial.Sizes[other]);
            trial.Resize(list, other, size);
        }
        else if (pick < Resizes && list.Count > 1)
        {
            int step = (1 + random.Below(1 + list.Count / 6)) * (2 * random.Below(2) - 1);
            size += (uint)(size + step) < (uint)list.Count ? step : -step;
            trial.Resize(list, one, Math.Clamp(size, 0, list.Count - 1));
        }
        else if (pick < Insertions && trial.Count < Pattern.MostCircles)
        {
            (double x, double y, double room) = FindHole();
            for (size = 0, room *= 1 + random.Next(); size + 1 < list.Count && list.Radii[size + 1] < room;)
                size++;
            trial.Add(list, size, x, y);
        }
        else if (pick < Removals && trial.Count > fewest)
        {
            trial.Remove(one);
        }
        else if (pick < Relocations)
        {
            (circles.X[one], circles.Y[one], _) = FindHole();
        }
        else
        {
            for (int i = 0; i < trial.Count; i++)
                (circles.X[i], circles.Y[i]) = (circles.X[i] + random.NextSigned(), circles.Y[i] + random.NextSigned());
        }
    }

    [MethodImpl(Compile.Hot)]
    private (double X, double Y, double Room) FindHole()
    {
        Circles circles = trial.Circles;
        (double X, double Y, double Room) hole = (0, 0, double.NegativeInfinity);
        for (int tried = 0; tried < PointsTried; tried++)
        {
            double x = circles.Length * random.Next(), y = circles.Width * random.Next();
            double room = TContainer.Room(circles, x, y);
            hole = room > hole.Room ? (x, y, room) : hole;
        }
        meter.Charge(PointsTried * (PointWork + PointWorkPerCircle * circles.Count));
        return hole;
    }
}
