namespace FastRosen.Formats.Tests;

public sealed class MaterialTests
{
    [Theory]
    [InlineData("S235 JR;3|s235jr;3,0|S235  JR;3 mm", "S235 JR, 3", null)]
    [InlineData("S235;3 mm|S235;0.3 cm|S235;3", "S235, 3", "taken to be in mm")]
    [InlineData("S235;3|〃;ditto|S235;4", "S235, 3|S235, 4", null)]
    [InlineData("1.4301;1/8 in|1.4301;0.125|1.4301;16 ga", "1.4301, 0.125 in|1.4301, 16 ga", null)]
    [InlineData("S235;3|;3", "S235, 3|3", "line 3: this row names no material")]
    [InlineData(";|;", "", null)]
    public void Lines_that_mean_one_stock_have_one_name(string rows, string names, string? warning)
    {
        List<string> warnings = [];
        PartsList parts = Sample.Parts(
            "Diameter;Material;Thickness\n9;" + rows.Replace("|", "\n9;"),
            new() { KeepsMaterialsApart = true, OnWarning = warnings.Add });
        (string.Join('|', parts.Lines.Select(line => line.Material).Distinct()), warnings.ToArray())
            .Gives(names, warning);
    }

    [Theory]
    [InlineData(";", true)]
    [InlineData("s 235;", true)]
    [InlineData(";3.0 mm", true)]
    [InlineData("S235;3", true)]
    [InlineData("S235;4", false)]
    [InlineData("S235;3 in", false)]
    [InlineData("Alu;", false)]
    [InlineData("3;", false)]
    public void Stock_serves_a_part_that_agrees_with_what_it_names(string cells, bool serves) => Assert.Equal(
        serves,
        Stock(cells)[0].Serves(Sample.Parts("Diameter;Material;Thickness (mm)\n9;S235;3").Lines[0]));

    [Fact]
    public void A_part_that_leaves_its_stock_open_is_pointed_out()
    {
        List<string> warnings = [];
        ListedPart part = Sample.Parts("Diameter;Material\n9;S235").Lines[0];
        Assert.Equal(
            2, StockList.Serving(Stock("S235;3", "S235;5", "Alu;3"), part, new() { OnWarning = warnings.Add }).Length);
        Assert.Contains("\"S235, 3\", \"S235, 5\"", Assert.Single(warnings));
    }

    private static ListedStock[] Stock(params string[] rows) => StockList.ReadStream(
        new MemoryStream(Encoding.UTF8.GetBytes("Width;Material;Thickness\n99;" + string.Join("\n99;", rows))), "s");
}
