namespace FastRosen.Formats.Tests;

public sealed class ObstacleListTests
{
    [Theory]
    [InlineData("x,y,radius\n10,-5,2.5")]
    [InlineData("Defects\nØ (cm);Y;Centre X [m];Remark\n0,5;−5;0,01;Dent")]
    [InlineData("All dimensions in cm\nNo.,Pos X,Pos Y,Ø\n1,1,-0.5,0.5")]
    [InlineData("""{"obstacles": [{"x": 10, "y": -5, "diameter": 5}]}""")]
    public void Positions_and_sizes_are_read_in_the_unit_of_the_job(string text) =>
        Assert.Equal([new Circle(10, -5, 2.5)], Read(text));

    [Theory]
    [InlineData("x,y,radius\n")]
    [InlineData("[]")]
    public void A_coil_may_have_no_defects(string text) => Assert.Empty(Read(text));

    [Fact]
    public void What_was_cut_can_be_the_obstacles_of_the_next_job()
    {
        LayoutFile layout = Sample.Row(["A", "Total", "#3", "# 4"]);
        Circle[] parts = [.. layout.Parts.Select(part => part.Circle)];
        Assert.Equal([.. parts, .. layout.Strip.Obstacles.Span], Read(layout.Text(LayoutFormat.Json)));
        Assert.Equal(parts, Read(layout.Text(LayoutFormat.Csv)));
    }

    [Theory]
    [InlineData("x,radius\n1,2", "x, y and radius or diameter")]
    [InlineData("x,y,radius\n1,,2", "line 2, column 2")]
    [InlineData("x,y,radius\n1,1,0", "above zero")]
    [InlineData("x;y;r\n1,250;1;1", "ambiguous")]
    [InlineData("x,y,r,Foo\n1,1,2,30", "\"r\" or \"Foo\". Head the size")]
    [InlineData("x,y,r\n1.200,800,5", "ambiguous")]
    public void A_bad_list_is_refused(string text, string phrase) => Sample.Refused(() => Read(text), phrase);

    [Fact]
    public void Obstacles_cannot_choose_the_unit_of_a_job() =>
        Sample.Refused(() => Read("x,y,r (in)\n1,1,1", LengthUnit.Unspecified), "--unit");

    [Fact]
    public void A_ring_that_was_cut_is_one_obstacle_in_the_unit_of_the_job()
    {
        CutSheet sheet = Sample.Layout(SheetSample.Text).Sheets[0];
        var once = new CutSheet(sheet.Width, sheet.Length, sheet.Used, sheet.Parts) { Obstacles = sheet.Obstacles };
        LayoutFile[] files =
        [
            new([once], 0, 0, []) { Unit = LengthUnit.Centimetre },
            new(new Strip(500) { Obstacles = sheet.Obstacles }, 410, sheet.Parts) { Unit = LengthUnit.Centimetre },
        ];
        foreach (string text in files.Select(file => file.Text(LayoutFormat.Json)))
        {
            Assert.Equal([new Circle(2050, 2050, 2000), new Circle(7000, 1000, 200)], Read(text));
            Sample.Refused(() => Read(text, LengthUnit.Unspecified), "--unit");
        }
    }

    [Fact]
    public void Several_sheets_are_no_obstacles()
    {
        Sample.Refused(() => Read(SheetSample.Text), "5 sheets", "exactly one");
        Sample.Refused(() => Read(Sample.Layout(SheetSample.Text).Text(LayoutFormat.Csv)), "a job on sheets");
    }

    private static Circle[] Read(string text, LengthUnit unit = LengthUnit.Millimetre) =>
        ObstacleList.ReadStream(new MemoryStream(Encoding.UTF8.GetBytes(text)), "defects", new() { Unit = unit });
}
