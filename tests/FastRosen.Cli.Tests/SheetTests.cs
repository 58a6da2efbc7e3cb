using FsCheck.Xunit;

namespace FastRosen.Cli.Tests;

/// <summary>The compaction and the summary of rings and sheets.</summary>
public sealed class SheetTests : CommandTest
{
    private static readonly string Overlapping = SheetSample.Text.Replace("\"x\": 200,", "\"x\": 230,");

    [Theory]
    [InlineData("auto")]
    [InlineData("rosen")]
    public void A_coil_shrinks_and_all_else_survives(string method)
    {
        LayoutFile before = LayoutFile.Read(Files.Write("a.json", SheetSample.Text));
        LayoutFile after = Solve($"compact ~/a.json --method {method} --contacts -o ~/a.svg");
        Assert.Equal(90, after.Sheets[1].Length, 1e-6);
        Assert.Equal(before.Sheets[0].Parts, after.Sheets[0].Parts);
        Assert.Equal((900, 4, "S235, 3"), (after.Sheets[0].Length, after.Sheets[0].Repeat, after.Sheets[0].Material));
        Assert.Equal((SolveStatus.LocalMinimum, 5, "D"), (after.Status, after.LeastSheets, after.Unplaced.Single().Id));
        Assert.Contains("contacts-2", File.ReadAllText(Files["a.svg"]));
    }

    [Property(Replay = "5,11", MaxTest = 40)]
    public void Any_start_ends_feasible_and_a_feasible_one_no_longer(int seed, bool isShaken)
    {
        var random = new Random(seed);
        double unit = Math.Pow(10, random.Next(-6, 7)), gap = 0.1 * unit;
        List<PlacedPart> parts = [];
        for (int i = 0; i < 8; i++)
            Nest(unit * (11 + (22 * (i / 2))), unit * (11 + (22 * (i % 2))), unit * (5 + (5 * random.NextDouble())));
        var sheet = new CutSheet(45 * unit, 300 * unit, 90 * unit, parts.OrderBy(_ => random.Next()));
        new LayoutFile([sheet, new CutSheet(1, 1, 0, [])], gap, gap, []).Save(Files["a.json"]);

        LayoutFile after = Solve("compact ~/a.json");

        Assert.Equal(0, BruteForce.CountViolations(after));
        Assert.Equal(sheet.Parts.Select(part => part.Id), after.Sheets[0].Parts.Select(part => part.Id));
        Assert.True(isShaken || after.Sheets[0].Used < sheet.Used);

        // Two parts that touch each other and the bore, to within the gap.
        void Nest(double x, double y, double radius)
        {
            double bore = radius > 2 * unit ? 0.9 * radius : 0, guest = (bore - (1.5 * gap)) / 2;
            double shake = isShaken && random.Next(4) == 0 ? radius * random.NextDouble() : 0;
            parts.Add(new PlacedPart($"{parts.Count}", new Circle(x + shake, y, radius)) { InnerRadius = bore });
            foreach (int side in bore > 0 ? [-1, 1] : Array.Empty<int>())
                Nest(x + (side * (guest + (gap / 2))), y, guest);
        }
    }

    [Fact]
    public void Only_the_automatic_method_moves_a_part_out_of_a_bore_that_it_crosses()
    {
        LayoutFile layout = Solve("compact -", Overlapping);
        Assert.Equal(0, BruteForce.CountViolations(layout));
        (Circle outer, Circle inner) = (layout.Sheets[0].Parts[0].Circle, layout.Sheets[0].Parts[2].Circle);
        Assert.Equal((outer.X, outer.Y), (inner.X, inner.Y));
        Assert.Contains("Sheet 1: Part \"C\" overlaps inside", Run("compact - --method rosen", Overlapping).Errors);
    }

    [Fact]
    public void A_repair_that_passes_the_end_of_the_sheet_is_refused()
    {
        var outcome = Run("compact - -o ~/a.json", Overlapping.Replace("500", "410").Replace("900", "410"));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("Sheet 1: Once repaired", outcome.Errors);
        Assert.Empty(Files.Names);
    }

    [Fact]
    public void A_ring_stays_around_a_defect()
    {
        string text = SheetSample.Text.Replace("\"x\": 700, \"y\": 100", "\"x\": 205, \"y\": 330");
        LayoutFile layout = Solve("compact - --method rosen", text);
        Assert.Equal((410, SolveStatus.Stalled), (layout.Sheets[0].Used, layout.Status));
        Assert.Equal(0, BruteForce.CountViolations(layout));
    }

    [Fact]
    public void A_strip_with_rings_stays_a_strip_and_claims_no_bound()
    {
        PlacedPart[] parts = [new("B", new(7.5, 2, 1)), new("A", new(7, 2, 2)) { InnerRadius = 1.5 }];
        new LayoutFile(new Strip(4), 9, parts).Save(Files["a.json"]);
        LayoutFile layout = Solve("compact ~/a.json");
        Assert.Equal(4, layout.Length, 1e-7);
        Assert.Equal(2.5, layout.Parts[0].Circle.X, 1e-7);
        Assert.Null(layout.LowerBound);
    }

    [Fact]
    public void The_summary_says_what_to_cut_what_to_fetch_and_what_is_left()
    {
        string report = Run("check -", SheetSample.Text).Output;
        string[] lines =
        [
            "Parts 13 in 3 sizes", "Rings 4 x 400/300 mm, 4 x 200/120 mm; 8 parts in bores",
            "Layout 1 cut 4 x, 500 x 900 mm (S235, 3): 3 parts, yield 20.61%, used 410 mm, remnant 490 mm",
            "From store 4 sheets of 500 x 900 mm (S235, 3)", "From store 0.3 m of coil 100 mm wide",
            "Not placed 2 x \"D\", diameter 120/20 mm (Cu)",
        ];
        Assert.All(lines, line => Assert.Contains(line, report));
    }

    [Theory]
    [InlineData(300, 300, "300 in 300 layouts (proven least)")]
    [InlineData(300, 299, "300 in 300 layouts (lower bound 299)")]
    [InlineData(0, null, "Parts none")]
    public void The_summary_of_any_number_of_layouts_fits_a_screen(int layouts, int? least, string phrase)
    {
        var sheet = new CutSheet(2, 3, 2, [new PlacedPart("A", new(1, 1, 1))]);
        new LayoutFile(Enumerable.Repeat(sheet, layouts), 0, 0, []) { LeastSheets = least }.Save(Files["a.json"]);
        string report = Run("compact ~/a.json -o ~/a.svg -o ~/a.csv").Output;
        Assert.Contains(phrase, report);
        Assert.InRange(report.Split('\n').Length, 4, 24);
    }
}
