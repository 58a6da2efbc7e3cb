using FastRosen.Formats.Drawings;

namespace FastRosen.Formats.Tests.Drawings;

public sealed class EzdxfDrawingTests
{
    private static readonly Lazy<Dictionary<string, byte[]>> Files = new(() =>
    {
        using var folder = new Folder();
        Python.Run("ezdxf", "Drawings/make_drawings.py", folder[""]);
        return folder.Names.ToDictionary(name => name[..^".dxf".Length], name => File.ReadAllBytes(folder[name]));
    });

    [Theory]
    [InlineData("arcs", "400/100+0*1")]
    [InlineData("half_ellipses", "400/0+0*1")]
    [InlineData("rational_spline", "400/0+0*1")]
    [InlineData("blocks", "200/50+6*12")]
    [InlineData("block_as_bore", "400/100+0*1")]
    [InlineData("annotated", "400/100+6*1")]
    [InlineData("R2000", "400/100+6*1")]
    [InlineData("R2004", "400/100+6*1")]
    [InlineData("R2007", "400/100+6*1")]
    [InlineData("R2010", "400/100+6*1")]
    [InlineData("R2013", "400/100+6*1")]
    [InlineData("R2018", "400/100+6*1")]
    public void Exact_circles_give_exact_sizes(string name, string parts) =>
        Dxf.Describe(Files.Value[name]).Gives(parts);

    [Fact]
    public void R12_has_no_unit() => Dxf.Describe(Files.Value["R12"]).Gives("400/100+6*1", "names no unit");

    [Fact]
    public void A_spline_through_points_of_a_circle_is_enclosed() =>
        Assert.InRange(Assert.Single(Dxf.Read(Files.Value["fit_points"]).Parts).Radius, 200, 200.01);

    [Theory]
    [InlineData("stretched", "201 by 200")]
    [InlineData("ellipse", "is not round")]
    [InlineData("binary", "binary DXF")]
    public void What_is_no_round_part_is_refused(string name, string phrase)
    {
        byte[] file = Files.Value[name];
        Assert.True(DrawingReader.IsDrawing(file));
        Sample.Refused(() => Dxf.Read(file), phrase);
    }
}
