using System.Globalization;
using System.Text.Json;

namespace FastRosen.Formats.Tests;

public sealed class DxfTests
{
    [Theory]
    [InlineData(LengthUnit.Unspecified, 0)]
    [InlineData(LengthUnit.Inch, 1)]
    [InlineData(LengthUnit.Millimetre, 4)]
    [InlineData(LengthUnit.Centimetre, 5)]
    [InlineData(LengthUnit.Metre, 6)]
    public void Ezdxf_audits_it_clean_and_reads_back_the_same_geometry(LengthUnit unit, int code)
    {
        using var folder = new Folder();
        LayoutFile layout = Sample.Row(["FL-400", .. Sample.HostileIds], unit);
        layout.Save(folder["a.dxf"]);

        Drawing drawing = JsonSerializer.Deserialize<Drawing>(Python.Run("ezdxf", "read_dxf.py", folder["a.dxf"]))!;

        Assert.Empty(drawing.Findings);
        Assert.Equal(code, drawing.Unit);
        Assert.All(["PARTS", "LABELS", "OBSTACLES", "STRIP"], (string layer) => Assert.Contains(layer, drawing.Layers));
        Assert.Equal((2 * layout.Parts.Count) + 2, drawing.Entities.Length);
        Assert.Equal(layout.Parts.Select(part => part.Circle), Circles("CIRCLE on PARTS"));
        Assert.Equal(layout.Strip.Obstacles.ToArray(), Circles("CIRCLE on OBSTACLES"));
        Assert.Equal(
            layout.Parts.Select(part => (part.Circle.X, part.Circle.Y)),
            All("TEXT on LABELS").Select(label => (label.Numbers[0], label.Numbers[1])));
        Assert.Equal("FL-400", All("TEXT on LABELS").First().Text);
        Entity outline = Assert.Single(All("LWPOLYLINE on STRIP"));
        Assert.Equal([0, 0, layout.Length, 0, layout.Length, 100, 0, 100], outline.Numbers);
        Assert.Equal("closed=True", outline.Text);

        IEnumerable<Entity> All(string kind) => drawing.Entities.Where(entity => entity.Kind == kind);
        IEnumerable<Circle> Circles(string kind) =>
            All(kind).Select(circle => new Circle(circle.Numbers[0], circle.Numbers[1], circle.Numbers[2]));
    }

    [Theory]
    [InlineData("a\n0\nEOF", "a 0 EOF")]
    [InlineData("%%c10", "%%%%%%c10")]
    [InlineData("5%", "5%")]
    [InlineData("^J", "^ J")]
    [InlineData("\\P", "\\U+005CP")]
    [InlineData("Ø円", "\\U+00D8\\U+5186")]
    public void An_id_stays_one_line_of_plain_text(string id, string written) =>
        Assert.Contains($"\r\n  1\r\n{written}\r\n", Sample.Row([id]).Text(LayoutFormat.Dxf));

    [Theory]
    [InlineData("Ж", 37)]
    [InlineData("Ж", 255)]
    [InlineData("%", 100)]
    [InlineData("a😀", 60)]
    public void A_text_is_within_the_limit_with_its_escapes(string letters, int times)
    {
        string drawing = Sample.Row([string.Concat(Enumerable.Repeat(letters, times))]).Text(LayoutFormat.Dxf);
        string text = drawing.Split("\r\n").MaxBy(line => line.Length)!;
        Assert.InRange(text.Length, 220, 255);
        Assert.EndsWith("...", text);
    }

    [Fact]
    public void Parts_only_leaves_nothing_else_to_cut()
    {
        using var folder = new Folder();
        LayoutFile row = Sample.Row(["A", "B"]);
        new LayoutFile(row.Strip, row.Length, row.Parts) { PartsOnly = true }.Save(folder["a.dxf"]);

        Drawing drawing = JsonSerializer.Deserialize<Drawing>(Python.Run("ezdxf", "read_dxf.py", folder["a.dxf"]))!;

        Assert.Empty(drawing.Findings);
        Assert.Equal(["CIRCLE on PARTS", "CIRCLE on PARTS"], drawing.Entities.Select(entity => entity.Kind));
    }

    [Fact]
    public void Each_layout_has_a_file_in_which_all_inside_a_contour_is_cut_before_it()
    {
        using var folder = new Folder();
        Sample.Layout(SheetSample.Text).Save(folder["a.dxf"]);
        Assert.Equal(["a-1.dxf", "a-2.dxf"], folder.Names);

        Drawing drawing = JsonSerializer.Deserialize<Drawing>(Python.Run("ezdxf", "read_dxf.py", folder["a-1.dxf"]))!;

        Assert.Empty(drawing.Findings);
        Assert.Equal([0, 0, 900, 0, 900, 500, 0, 500], drawing.Entities[0].Numbers);
        double[][] cuts =
        [
            [200, 210, 40], [205, 205, 60], [205, 205, 100], [380, 205, 10], [25, 195, 0, 35, 195, 0.5, 35, 215, 0],
            [205, 205, 150], [205, 205, 200],
        ];
        Assert.Equal(cuts, drawing.Entities.Where(e => e.Kind.Contains("PARTS")).Select(e => e.Numbers));
    }

    [Fact]
    public void A_job_without_sheets_gets_an_empty_drawing()
    {
        using var folder = new Folder();
        new LayoutFile([], 0, 0, [new UnplacedPart("A", 1, 2)]).Save(folder["a.dxf"]);
        Drawing drawing = JsonSerializer.Deserialize<Drawing>(Python.Run("ezdxf", "read_dxf.py", folder["a.dxf"]))!;
        Assert.Equal((0, 0), (drawing.Findings.Length, drawing.Entities.Length));
    }

    [Fact]
    public void A_hundred_thousand_parts_in_rings_of_many_sizes_are_put_in_order()
    {
        PlacedPart[] parts = [.. Enumerable.Range(0, 100_000)
            .Select(i => (Place: i / 10, Radius: Math.Pow(0.3, i % 10)))
            .Select(ring => new PlacedPart("A", new(2 * (ring.Place / 100), 2 * (ring.Place % 100), ring.Radius))
            {
                InnerRadius = ring.Radius / 2,
            })];
        string drawing = new LayoutFile(new Strip(200), 200, parts) { PartsOnly = true }.Text(LayoutFormat.Dxf);
        double[] radii = [.. drawing.Split("AcDbCircle").Skip(1)
            .Select(circle => double.Parse(circle.Split("\r\n")[8], CultureInfo.InvariantCulture))];
        Assert.Equal(2 * parts.Length, radii.Length);
        Assert.All(radii.Chunk(20), family => Assert.Equal(family.Distinct().Order(), family));
    }

    private sealed record Drawing(string[] Findings, int Unit, string[] Layers, Entity[] Entities);

    private sealed record Entity(string Kind, double[] Numbers, string Text);
}
