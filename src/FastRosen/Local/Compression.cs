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

    /// <summary>Takes a loose layout to a jammed one.</summary>
    public void Press(Circles circles, in Deadline deadline, bool isThorough)
    {
        (double balance, int steps) = isThorough ? (ThoroughBalance, MostSteps) : (RoughBalance, StepLimit(circles));
        if (IsPinned(circles))
        {
            engine.Press(circles, LastPressure, ThoroughBalance, MostSteps, deadline);
            return;
        }
        engine.Press(circles, SoftEngine.FirstPressure, balance, steps, deadline);
        Shake(circles, deadline);
    }

    /// <summary>Brings a jammed layout to rest, and returns the pressure that it rests under.</summary>
    public double Relax(Circles circles, in Deadline deadline)
    {
        if (circles.Count < 500 && !IsPinned(circles))
        {
            engine.Press(circles, LastPressure, FineBalance, StepLimit(circles), deadline);
            return LastPressure;
        }
        int steps = (int)Math.Min(circles.Count * 1, 2500);
        if (!IsPinned(circles))
        {
            engine.Press(circles, 1e-2, 0.004, steps, deadline);
            engine.Press(circles, 1e-3, 0.004, steps, deadline);
        }
        engine.Press(circles, 1e-4, 0.004, IsPinned(circles) ? 4000 : steps, deadline);
        return 1e-4;
    }

    /// <summary>
    /// Whether obstacles stand far along a long layout. Pressure would force parts past them that cannot get back.
    /// </summary>
    public static bool IsPinned(Circles circles)
    {
        bool isPinned = false;
        for (int i = circles.Count; i < circles.Total && circles.Count > 300; i++)
            isPinned |= circles.X[i] > circles.Width && circles.X[i] - circles.Radius[i] < circles.Length;
        return isPinned;
    }

    /// <summary>Brings a layout nearly to rest, and returns about the length that it will have when hard.</summary>
    public double Settle(Circles circles, in Deadline deadline)
    {
        engine.Press(circles, 1e-2, 0.02, 1000, deadline);
        engine.Press(circles, LastPressure, 0.05, 300, deadline);
        engine.Deadline = deadline;
        return 2 * engine.Relax(circles, LastPressure) - circles.Length;
    }

    private static int StepLimit(Circles circles) => Math.Clamp(circles.Count, LeastStepLimit, MostSteps);

    /// <summary>
    /// Lets the layout jostle while pressure and temperature fall. What is barely stable gives way now, in all places
    /// at once and in cheap steps, and not one place after another in Newton's dear ones.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Shake(Circles circles, in Deadline deadline)
    {
        if (deadline.HasPassed)
            return;
        int rounds = Math.Clamp(circles.Count / PartsPerRound, LeastRounds, MostRounds);
        random.Seed(0);
        engine.BeginShaking(circles, random);
        for (int round = 0; round < rounds && !deadline.HasPassed; round++)
        {
            double left = 1 - (double)round / rounds;
            double pressure = LastPressure + SoftEngine.FirstPressure / 2 * left * left * left;
            if (!engine.TryShake(new Shake(pressure, pressure * Heat * left * left, StepsPerRound), random))
                break;
        }
        engine.EndShaking();
    }
}
