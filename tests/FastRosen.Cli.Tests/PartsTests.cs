using static FastRosen.Cli.Tests.Support.Drawings;

namespace FastRosen.Cli.Tests;

public sealed class PartsTests : CommandTest
{
    private const string Order = "Sizes in inches\nTeil;Ø;Stk\nA;2;4\nB;3;0\nC;1;1\nSumme;;5\n";

    [Fact]
    public void It_shows_the_columns_the_unit_the_parts_and_each_row_left_out()
    {
        var outcome = Run("parts - --unit mm", Order);
        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(
            """
            List standard input
            Columns size "Ø", quantity "Stk", id "Teil" (line 2)
            Unit mm, converted where the list says in
            Parts 5 in 2 sizes, diameters 25.4 to 50.8 mm
            Left out line 1, "Sizes in inches": a title
            Left out line 4, "B 3 0": its quantity is 0
            Left out line 6, "Summe 5": a total

             Line Id Diameter Quantity
             3 A 50.8 mm 4
             5 C 25.4 mm 1

            """,
            outcome.Output.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void It_shows_bores_and_materials_without_a_warning()
    {
        var outcome = Run("parts -", "Part,OD,ID,Qty,Material,t\nA,400,300,2,S235,3\nB,200,,1,Alu,2.0\n");
        Assert.EndsWith(
            " Line Id Diameter Bore Quantity Material\n 2 A 400 300 2 S235, 3\n 3 B 200 1 Alu, 2\n",
            outcome.Output.ReplaceLineEndings("\n"));
        Assert.Empty(outcome.Errors);
    }

    [Fact]
    public void It_shows_the_sizes_and_holes_of_drawings_among_shorthand()
    {
        string output = Run($"parts 12x{Files.Write("flange.dxf", Flange)} 40xd120/60 --unit cm").Output;
        Assert.Contains(" 1 flange 40 cm 30 cm 12 1 ", output);
        Assert.Contains(" 2 d120/60 120 cm 60 cm 40", output);
    }

    [Fact]
    public void A_drawing_may_come_on_standard_input() =>
        Assert.Contains(" 400 mm 300 mm 1 1 ", Run("parts -", Flange).Output);

    [Fact]
    public void No_output_replaces_a_drawing_that_was_read()
    {
        Files.Write("order.csv", "File,Qty\nflange.dxf,2\n");
        foreach (string parts in (string[])["~/order.csv", $"2x{Files.Write("flange.dxf", Flange)}"])
            Assert.Contains("is an input", Run($"pack {parts} --width 500 --effort 0 -o ~/flange.dxf").Errors);
        Assert.Equal(Flange, File.ReadAllText(Files["flange.dxf"]));
    }

    [Fact]
    public void The_help_names_rings() => Assert.Contains("6xd400/300", Run("parts --help").Output);

    [Fact]
    public void It_names_the_sheet() => Assert.Contains(", sheet \"", Run("parts examples/order.xlsx").Output);

    [Fact]
    public void The_summary_of_a_solve_names_the_columns_of_a_list_and_none_of_shorthand()
    {
        Assert.Contains("Columns size \"Ø\", quantity \"Stk\"", Run("pack - --width 9 --effort 0", Order).Output);
        Assert.DoesNotContain("Columns", Run("pack 2xd3 --width 9 --effort 0").Output);
    }

    [Fact]
    public void Options_name_the_columns() => Assert.Contains(
        "size \"Foo\", inner size \"Bar\", quantity \"Baz\", id \"Qux\"",
        Run("parts - --radii --size-column Foo --inner-size-column 2 --quantity-column baz --id-column Qux",
            "Foo,Bar,Baz,Qux\n9,5,2,A").Output);

    [Fact]
    public void An_option_that_finds_a_header_in_place_of_bare_numbers_is_pointed_out() =>
        Assert.Contains("--diameters is not needed", Run("parts - --diameters", "Çap,Adet\n120,4").Errors);

    [Fact]
    public void The_help_names_the_columns_and_the_place_for_the_kerf()
    {
        string help = Run("pack --help").Output;
        Assert.All(["diameter or radius", "--quantity-column", "kerf"], (string text) => Assert.Contains(text, help));
    }
}
