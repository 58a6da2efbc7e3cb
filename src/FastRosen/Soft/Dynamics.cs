using FastRosen.Algebra;

namespace FastRosen.Soft;

/// <summary>Lets soft circles jostle: leapfrog steps on an <see cref="OverlapEnergy"/>, with a heat bath.</summary>
internal sealed class Dynamics(Arena arena, OverlapEnergy energy)
{
    /// <summary>About the longest step that is stable for a circle of unit mass among six unit springs.</summary>
    private const float TimeStep = 0.48f;

    /// <summary>No variable moves faster, so that nothing can blow up or pass through a neighbour.</summary>
    private const float TopSpeed = 0.25f;

    /// <summary>The share of its velocity that a variable keeps through a heating.</summary>
    private const float Memory = 0.5f;

    /// <summary>Radii are stirred only a little: their noise blurs the sizes, and opens no cage.</summary>
    private const double RadiusHeat = 0.2;

    /// <summary>One for each of the energy's variables.</summary>
    public Buffer<float> Velocities { get; } = arena.Take<float>(energy.Capacity);

    /// <summary>Where the caller puts the energy's gradient before each step.</summary>
    public Buffer<float> Gradient { get; } = arena.Take<float>(energy.Capacity);

    public void Stop() => Velocities.First(energy.RadiiStart + energy.AcrossStart).Clear();

    /// <summary>Replaces a part of each velocity by a random one of this temperature.</summary>
    [MethodImpl(Compile.Hot)]
    public void Heat(double temperature, RandomStream random)
    {
        Buffer<float> along = Velocities, across = along.From(energy.AcrossStart);
        Buffer<float> swell = along.From(energy.RadiiStart);
        Vectors.Scale(along, Memory, along, energy.Size);
        double kick = Math.Sqrt(3 * temperature * (1 - Memory * Memory));
        for (int part = 0; part < energy.Circles.Count; part++)
        {
            along[part] += (float)(kick * random.NextSigned());
            across[part] += (float)(kick * random.NextSigned());
            if (energy.RadiusStiffness > 0)
                swell[part] += (float)(RadiusHeat * kick * random.NextSigned());
        }
    }

    [MethodImpl(Compile.Hot)]
    public void Step()
    {
        Buffer<float> velocity = Velocities, gradient = Gradient;
        Vector<float> top = new(TopSpeed);
        for (int i = 0, size = energy.Size; i < size; i += Vector<float>.Count)
            velocity.Store(i, Vector.ClampNative(velocity.Load(i) - TimeStep * gradient.Load(i), -top, top));
        energy.Move(TimeStep, velocity);
    }
}
