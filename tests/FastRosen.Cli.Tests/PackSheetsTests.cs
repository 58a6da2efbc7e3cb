namespace FastRosen.Cli.Tests;

public sealed class PackSheetsTests : CommandTest
{
    /// <summary>It takes one of the four places that a sheet of 20 by 20 has for a disc of 10.</summary>
    private const string Dent = "x,y,radius\n5,5,1\n";

    [Fact]
    public void An_order_takes_the_fewest_sheets_and_says_when_that_is_proven()
    {
        var (report, layout) = Plan("pack 8xd800 --width 1200 --length 2400 -o ~/a.dxf");
        Assert.Equal((3, 3, 8), (layout.Taken(), layout.LeastSheets, layout.Placed()));
        Assert.Contains("(proven least)", report);
        Assert.Contains("From store 3 sheets of 1200 x 2400", report);
        Assert.All(layout.FileNames(Files["a.dxf"]), name => Assert.True(File.Exists(name) && report.Contains(name)));
    }

    [Fact]
    public void What_the_most_sheets_do_not_hold_is_listed_with_exit_status_3()
    {
        var (report, layout) = Plan("pack 8xd800 --width 1200 --length 2400 --max-sheets 2", exitCode: 3);
        Assert.Equal((2, 6, 2, null), (layout.Taken(), layout.Placed(), layout.Left(), layout.LeastSheets));
        Assert.Contains("Not placed 2 x \"d800\"", report);
    }

    [Fact]
    public void The_cheapest_stock_is_named_with_its_cost()
    {
        var (report, layout) = Plan("pack 8xd10 --stock -", "id,width,length,cost\nDear,20,40,90\nCheap,20,20,30");
        Assert.Equal(2, layout.Taken());
        Assert.Contains("From store \"Cheap\": 2 sheets of 20 x 20, cost 60.00", report);
        Assert.Contains("Cost 60.00", report);
    }

    [Fact]
    public void One_coil_of_stock_gives_sheets_and_costs_by_its_length()
    {
        var (report, layout) = Plan("pack 3xd10 --stock -", "width,length,cost\n10,,2");
        Assert.True(layout is { IsStrip: false, Sheets: [{ IsCoil: true }] });
        Assert.Contains("Cost 60.00", report);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Stock_that_runs_out_gives_exit_status_3(int sheets)
    {
        var (report, layout) = Plan("pack 9xd10 --stock -", $"width,length,quantity\n20,20,{sheets}", exitCode: 3);
        Assert.Equal((sheets, 9 - (4 * sheets)), (layout.Taken(), layout.Left()));
        Assert.DoesNotContain("Cost", report);
    }

    [Fact]
    public void No_output_replaces_the_stock_list()
    {
        const string Stock = "width,length\n9,9\n";
        string path = Files.Write("stock.csv", Stock);
        Assert.Contains("is an input", Run("pack d1 --stock ~/stock.csv -o ~/stock.csv").Errors);
        Assert.Equal(Stock, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("--width 20 --length 20", "3 sheets of 20 x 20")]
    [InlineData("--stock ~/stock.csv", "\"S\": 3 sheets of 20 x 20, cost 21.00")]
    public void Obstacles_lie_on_the_first_sheet_alone(string stock, string taken)
    {
        Files.Write("stock.csv", "id,width,length,quantity,cost\nS,20,20,3,7");
        var (report, layout) = Plan($"pack 11xd10 {stock} --obstacles -", Dent);
        Assert.True(layout.Sheets[0] is { Repeat: 1, Obstacles.Length: 1, Parts.Count: 3 });
        Assert.All(layout.Sheets.Skip(1), sheet => Assert.True(sheet.Obstacles.IsEmpty));
        Assert.Contains($"From store {taken}", report);
        Assert.Contains("Obstacles on sheet 1", report);
    }

    [Theory]
    [InlineData("--width 20 --length 20 --max-sheets 2")]
    [InlineData("--stock ~/stock.csv")]
    public void The_sheet_with_the_obstacles_counts_towards_a_limit(string stock)
    {
        Files.Write("stock.csv", "width,length,quantity\n20,20,2");
        LayoutFile layout = Plan($"pack 8xd10 {stock} --obstacles -", Dent, exitCode: 3).Layout;
        Assert.Equal((2, 1), (layout.Taken(), layout.Left()));
    }

    [Fact]
    public void A_sheet_that_its_obstacles_spoil_is_pointed_out()
    {
        var (report, layout) = Plan("pack 4xd10 --width 20 --length 20 --obstacles -", "x,y,radius\n10,10,9");
        Assert.True(layout.Sheets is [{ Obstacles.IsEmpty: true }]);
        Assert.Contains("no part could go on their sheet", report);
    }

    [Theory]
    [InlineData("pack examples/flanges.csv --stock examples/stock.csv")]
    [InlineData("fill examples/flanges.csv --width 800 --length 900 --obstacles examples/defects.csv")]
    public void What_was_planned_can_be_compacted(string line)
    {
        LayoutFile layout = Plan($"{line} --gap 3 --margin 5 --unit mm").Layout, tight = Solve("compact ~/plan.json");
        Assert.Equal((3, 5, 104), (layout.Gap, layout.Margin, layout.Placed() + layout.Left()));
        Assert.Equal((layout.Placed(), layout.Left()), (tight.Placed(), tight.Left()));
        Assert.Equal(0, Run("check ~/solved.json").ExitCode);
    }

    [Fact]
    public void The_same_seed_and_effort_give_the_same_sheets()
    {
        const string Line = "pack 9xd30 14xd17 20xd8 --width 70 --length 90 --seed 4";
        Assert.Equal(Plan(Line).Layout.Copies, Plan(Line).Layout.Copies);
    }
}
