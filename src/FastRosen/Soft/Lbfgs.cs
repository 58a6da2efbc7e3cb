using FastRosen.Algebra;

namespace FastRosen.Soft;

/// <summary>Limited-memory BFGS on an <see cref="OverlapEnergy"/>.</summary>
/// <remarks>
/// The line search looks at slopes only: in single precision the energy's last changes are lost in rounding long
/// before the gradient's are.
/// </remarks>
internal sealed class Lbfgs(Arena arena, OverlapEnergy energy)
{
    /// <summary>
    /// The steps remembered. Contacts come and go so often that older ones describe another function.
    /// </summary>
    private const int Memory = 4;

    private const int Slots = Memory + 1;

    /// <summary>The furthest that a variable moves in a step, so that circles do not pass through each other.</summary>
    private const float LongestMove = 0.5f;

    /// <summary>About the inverse of a circle's stiffness among its contacts.</summary>
    private const float FirstScale = 0.3f;

    private const int MostTrials = 12;

    private readonly Buffer<float> history = arena.Take<float>(2 * Slots * Simd.Padded<float>(energy.Capacity));
    private readonly Buffer<float> inverseCurvatures = arena.Take<float>(Slots), weights = arena.Take<float>(Slots);
    private Buffer<float> gradient = arena.Take<float>(energy.Capacity), trial = arena.Take<float>(energy.Capacity);
    private int newest, remembered;
    private float scale, slopeAlongNewest;

    public OverlapEnergy Energy => energy;

    public float GradientSquared { get; private set; }

    public long Steps { get; private set; }

    /// <summary>Forgets the history and evaluates the energy where it stands.</summary>
    [MethodImpl(Compile.Hot)]
    public void Start()
    {
        (newest, remembered, scale) = (0, 0, FirstScale);
        energy.Evaluate(gradient);
        GradientSquared = Vectors.Dot(gradient, gradient, energy.Size);
    }

    /// <summary>Descends until the gradient is that small, or steps or time run out, and commits the circles.</summary>
    [MethodImpl(Compile.Hot)]
    public void Minimise(double gradientNorm, int mostSteps, in Deadline deadline)
    {
        // Reading the clock takes as long as a few dozen variables do.
        int clockMask = energy.Size < 1024 ? 15 : 0;
        Start();
        for (int step = 0; step < mostSteps && GradientSquared > gradientNorm * gradientNorm; step++)
        {
            if (((step & clockMask) == 0 && deadline.HasPassed) || !TryStep())
                break;
        }
        energy.Commit();
    }

    /// <summary>Takes one step, unless none leads downhill.</summary>
    [MethodImpl(Compile.Hot)]
    public bool TryStep()
    {
        Steps++;
        int size = energy.Size, slot = (newest + 1) % Slots;
        Buffer<float> direction = StepAt(slot);
        float slope = FindDirection(direction);
        if (!(slope < 0) || energy.IsBroken)
            return false;

        float step = Math.Min(1, LongestMove / Vectors.LargestMagnitude(direction, size)), moved = 0, newSlope;
        for (int trials = 1; ; trials++)
        {
            energy.Move(step - moved, direction);
            moved = step;
            energy.Evaluate(trial);
            newSlope = Vectors.Dot(trial, direction, size);
            if (newSlope < -0.9f * slope)
                break;
            if (trials == MostTrials || energy.IsBroken)
                return false;
            step *= Math.Max(0.2f, 1.2f * slope / (slope - newSlope));
        }

        // The pair (direction, change / step) gives the same update as (step × direction, change).
        Buffer<float> change = ChangeAt(slot), before = gradient, after = trial;
        Vector<float> inverseStep = new(1 / step), changeSquared = default, gradientSquared = default;
        for (int i = 0; i < size; i += Vector<float>.Count)
        {
            Vector<float> value = after.Load(i), difference = (value - before.Load(i)) * inverseStep;
            change.Store(i, difference);
            changeSquared = Simd.MultiplyAdd(difference, difference, changeSquared);
            gradientSquared = Simd.MultiplyAdd(value, value, gradientSquared);
        }
        (gradient, trial, GradientSquared) = (after, before, Vector.Sum(gradientSquared));

        float curvature = (newSlope - slope) / step;
        if (curvature > -1e-4f * slope)
        {
            (newest, remembered, slopeAlongNewest) = (slot, Math.Min(remembered + 1, Memory), newSlope);
            inverseCurvatures[slot] = 1 / curvature;
            scale = curvature / Vector.Sum(changeSquared);
        }
        else
        {
            // Downhill and not curving up: keep what is known, and be bolder.
            slopeAlongNewest = remembered > 0 ? Vectors.Dot(gradient, StepAt(newest), size) : 0;
            scale = Math.Min(2 * scale, 1e6f);
        }
        return true;
    }

    /// <summary>
    /// The two-loop recursion, with each dot product fused into the pass before it. Returns the slope.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private float FindDirection(Buffer<float> direction)
    {
        int size = energy.Size;
        Vectors.Scale(direction, remembered == 0 ? -scale : -1, gradient, size);
        if (remembered == 0)
            return -scale * GradientSquared;

        float dot = -slopeAlongNewest;
        for (int age = 0; age < remembered; age++)
        {
            int slot = SlotAt(age);
            bool isOldest = age == remembered - 1;
            float weight = weights[age] = dot * inverseCurvatures[slot], keep = isOldest ? scale : 1;
            Buffer<float> probe = isOldest ? ChangeAt(slot) : StepAt(SlotAt(age + 1));
            dot = Vectors.CombineAndDot(keep, direction, -keep * weight, ChangeAt(slot), probe, size);
        }
        for (int age = remembered - 1; age >= 0; age--)
        {
            int slot = SlotAt(age);
            Buffer<float> probe = age == 0 ? gradient : ChangeAt(SlotAt(age - 1));
            float weight = weights[age] - dot * inverseCurvatures[slot];
            dot = Vectors.CombineAndDot(1, direction, weight, StepAt(slot), probe, size);
        }
        return dot;
    }

    [MethodImpl(Compile.Inline)]
    private int SlotAt(int age) => newest - age + (((newest - age) >> 31) & Slots);

    [MethodImpl(Compile.Inline)]
    private Buffer<float> StepAt(int slot) => history.From(2 * slot * energy.Size);

    [MethodImpl(Compile.Inline)]
    private Buffer<float> ChangeAt(int slot) => history.From((2 * slot + 1) * energy.Size);
}
