namespace FastRosen.Formats.Tests;

public sealed class PlanFileTests
{
    private static readonly StockSize Sheet = new(40, 40) { Quantity = 2 };

    [Fact]
    public void A_plan_gets_the_ids_and_the_material_of_its_lines()
    {
        (CuttingPlan plan, CuttingJob job, PartsList order) = Plan("Part,OD,ID,Qty,Material\nA,40,30,3,Cu\nB,20,,2,Cu");
        var file = LayoutFile.Of(plan, job, order.Lines, LengthUnit.Inch);
        Assert.Equal((2, LengthUnit.Inch, plan.Status), (file.SheetCount, file.Unit, file.Status));
        Assert.All(file.Sheets, sheet => Assert.Equal("Cu", sheet.Material));
        Assert.Equal([("A", 15.0), ("B", 0.0)], file.Sheets[0].Parts.Select(part => (part.Id, part.InnerRadius)));
        Assert.True(file.Unplaced is [{ Id: "A", Quantity: 1, InnerRadius: 15, Material: "Cu" }]);
    }

    [Fact]
    public void Other_lines_and_mixed_materials_are_refused()
    {
        (CuttingPlan plan, CuttingJob job, PartsList order) = Plan("diameter,material\n10,Cu\n20,Al");
        Assert.Contains("differ in their material", Refusal(job, order));
        Assert.Contains("not those of the lines", Refusal(job, PartsList.Parse(["d10", "d21"])));
        Assert.Contains("not that of the job", Refusal(new([new(5)], Sheet), PartsList.Parse(["d10"])));

        string Refusal(CuttingJob given, PartsList list) =>
            Assert.Throws<ArgumentException>(() => LayoutFile.Of(plan, given, list.Lines, default)).Message;
    }

    [Fact]
    public void A_strip_of_the_radii_alone_keeps_the_bores()
    {
        PartsList order = PartsList.Parse(["2xd4/3"]);
        var layout = Layout.Pack(
            new Strip(4), order.Radii.Span, new PackOptions { Effort = 0 }, default, CancellationToken.None);
        Assert.Equal([1.5, 1.5], LayoutFile.Of(layout, order).Parts.Select(part => part.InnerRadius));
    }

    private static (CuttingPlan, CuttingJob, PartsList) Plan(string list)
    {
        PartsList order = PartsList.ReadStream(new MemoryStream(Encoding.UTF8.GetBytes(list)), "order");
        var job = new CuttingJob([.. order.Lines.Select(line => line.Part)], Sheet);
        return (CuttingPlan.For(job, new PackOptions { Effort = 0 }, new SolverOptions { Threads = 1 }), job, order);
    }
}
