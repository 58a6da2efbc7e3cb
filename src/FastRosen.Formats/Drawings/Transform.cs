using System.Numerics;

namespace FastRosen.Formats.Drawings;

/// <summary>An affine map of the plane, as the sum of a part that turns and a part that mirrors.</summary>
internal readonly record struct Transform(Complex Turning, Complex Mirroring, Complex Shift)
{
    public static readonly Transform Identity = new(1, 0, 0);

    private const int ExtrusionCode = 210;

    /// <summary>A tilt this small shortens nothing by more than a part in a billion.</summary>
    private const double GreatestTilt = 4e-5;

    /// <summary>The most by which it lengthens anything.</summary>
    public double Stretch => Turning.Magnitude + Mirroring.Magnitude;

    public bool Mirrors => Mirroring.Magnitude > Turning.Magnitude;

    /// <summary>The share by which the image of a circle is narrower than it is long.</summary>
    public double Flattening => 2 * Math.Min(Turning.Magnitude, Mirroring.Magnitude) / Stretch;

    public static Transform Scale(double x, double y) => new((x + y) / 2, (x - y) / 2, 0);

    public static Transform Move(Complex shift) => new(1, 0, shift);

    public static Complex Direction(double degrees) => new(double.CosPi(degrees / 180), double.SinPi(degrees / 180));

    /// <summary>From an entity's own axes to the world's. Facing down, the arbitrary axis algorithm flips X.</summary>
    public static Transform OfPlane(Origin origin, DrawingContext context)
    {
        double up = origin.Record.Number(ExtrusionCode + (2 * DxfRecord.NextAxis), 1);
        if (origin.Record.Point(ExtrusionCode).Magnitude > GreatestTilt * Math.Abs(up))
        {
            throw context.Refuse(
                origin.Line, $"the {origin} is tilted out of the XY plane. Export the flat face of the part.");
        }
        return up < 0 ? Scale(-1, 1) : Identity;
    }

    public Complex Apply(Complex point) => (Turning * point) + (Mirroring * Complex.Conjugate(point)) + Shift;

    public Transform Then(Transform outer) => new(
        (outer.Turning * Turning) + (outer.Mirroring * Complex.Conjugate(Mirroring)),
        (outer.Turning * Mirroring) + (outer.Mirroring * Complex.Conjugate(Turning)),
        outer.Apply(Shift));
}
