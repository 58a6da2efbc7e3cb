using FastRosen.Geometry;
using FastRosen.Soft;

namespace FastRosen.Local;

/// <summary>
/// The approach to a minimum: soft circles are pressed together, shaken down, and relaxed under a gentle pressure that
/// leaves little overlap.
/// </summary>
internal sealed class Compression(SoftEngine engine)
{
    /// <summary>Below this L-BFGS crawls, and Newton's method is the faster.</summary>
    public const double LastPressure = 1e-3;

    /// <summary>The net force left on a part, as a share of a contact's, after pressing and after relaxing.</summary>
    private const double RoughBalance = 0.08, ThoroughBalance = 0.001, FineBalance = 0.015;

    /// <summary>The temperature over the pressure at which shaking begins: arches fall, but nothing melts.</summary>
    private const double Heat = 0.07;

    /// <summary>
    /// A larger layout has more arches that could fall during Newton's method, so it is shaken longer.
    /// </summary>
    private const int PartsPerRound = 8, LeastRounds = 4, MostRounds = 120, StepsPerRound = 30;

    /// <summary>
    /// For a thorough pressing. Otherwise the limit is a step a part, since a small band is cheap to factor.
    /// </summary>
    private const int MostSteps = 20_000;

    private const int LeastStepLimit = 100;

    private readonly RandomStream random = new();

    private OverlapEnergy Energy => engine.Energy;

    private Dynamics Dynamics => engine.Dynamics;

    /// <summary>Takes a loose layout to a jammed one. Here and below, a stage that breaks down is undone.</summary>
    public void Press(Circles circles, in Deadline deadline, bool isThorough)
    {
        (double balance, int steps) = isThorough ? (ThoroughBalance, MostSteps) : (RoughBalance, StepLimit(circles));
        Minimise(circles, SoftEngine.FirstPressure, balance, steps, deadline);
        engine.Load(circles);
        Shake(deadline);
        engine.Restore(circles);
    }

    /// <summary>Brings a jammed layout to rest at the last pressure.</summary>
    public void Relax(Circles circles, in Deadline deadline) =>
        Minimise(circles, LastPressure, FineBalance, StepLimit(circles), deadline);

    private static int StepLimit(Circles circles) => Math.Clamp(circles.Count, LeastStepLimit, MostSteps);

    private void Minimise(Circles circles, double pressure, double balance, int steps, in Deadline deadline)
    {
        if (deadline.HasPassed)
            return;
        engine.Press(circles, pressure, balance, steps, deadline);
        engine.Restore(circles);
    }

    /// <summary>
    /// Lets the layout jostle while pressure and temperature fall. What is barely stable gives way now, in all places
    /// at once and in cheap steps, and not one place after another in Newton's dear ones.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Shake(in Deadline deadline)
    {
        int rounds = Math.Clamp(Energy.Circles.Count / PartsPerRound, LeastRounds, MostRounds);
        random.Seed(0);
        for (int round = 0; round < rounds && !deadline.HasPassed && !Energy.IsBroken; round++)
        {
            double left = 1 - (double)round / rounds;
            double pressure = LastPressure + SoftEngine.FirstPressure / 2 * left * left * left;
            Energy.Start(pressure);
            if (round == 0)
                Dynamics.Stop();
            Dynamics.Heat(pressure * Heat * left * left, random);
            for (int step = 0; step < StepsPerRound; step++)
            {
                Energy.Evaluate(Dynamics.Gradient);
                Dynamics.Step();
            }
            Energy.Commit();
        }
    }
}
