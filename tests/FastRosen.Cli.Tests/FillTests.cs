namespace FastRosen.Cli.Tests;

public sealed class FillTests : CommandTest
{
    [Fact]
    public void It_answers_with_a_count_and_says_how_to_get_a_picture()
    {
        var outcome = Run("fill d400 --width 810 --length 810 --gap 3 --effort 1");
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Errors));
        Assert.StartsWith("Count 4 parts", outcome.Output);
        Assert.Contains("-o layout.svg", outcome.Output);
    }

    [Fact]
    public void What_is_left_of_a_quantity_is_listed_and_is_no_failure()
    {
        var (report, layout) = Plan("fill 9xd10 --width 20 --length 20");
        Assert.Equal((4, 5, null), (layout.Placed(), layout.Left(), layout.LeastSheets));
        Assert.Contains("Part 4 x \"d10\", diameter 10 (5 of 9 left)", report);
        Assert.All(["least", "bound", "Not placed", "store"], (string word) => Assert.DoesNotContain(word, report));
    }

    [Fact]
    public void Value_counts_in_place_of_area()
    {
        var (report, layout) = Plan("fill - --width 20 --length 20", "id,diameter,value\nA,20,50\nB,10,2");
        Assert.Equal((1, 0), (layout.Placed("A"), layout.Placed("B")));
        Assert.StartsWith("Count 1 part", report);
        Assert.Contains("Value 50.00", report);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("--no-nesting", 0)]
    public void Bores_are_filled_unless_that_is_forbidden(string option, int discs) => Assert.Equal(
        discs, Plan($"fill 1xd20/12 1xd10 --width 20 --length 20 {option}").Layout.Placed("d10"));

    [Fact]
    public void A_used_sheet_is_filled_around_what_was_cut_and_not_in_its_bores()
    {
        Plan("pack d20/16 --width 20 --length 30 -o ~/used.json");
        LayoutFile layout = Plan("fill d10 --width 20 --length 30 --obstacles ~/used.json").Layout;
        Assert.Equal((2, 1), (layout.Placed(), layout.Sheets[0].Obstacles.Length));
    }

    [Fact]
    public void A_fill_of_nothing_is_still_written()
    {
        var (report, layout) = Plan("fill 2xd10 --width 20 --length 20 --obstacles - -o ~/a.svg", "x,y,r\n10,10,9");
        Assert.Empty(layout.Sheets);
        Assert.Equal(2, layout.Left());
        Assert.StartsWith("Count 0 (no part fits between the obstacles)", report);
        Assert.Equal(0, Solve("compact ~/plan.json").Placed());
    }
}
