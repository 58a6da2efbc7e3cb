namespace FastRosen.Formats.Tests;

public sealed class FillListTests
{
    private static readonly ReadOptions ForFill = new() { IsForFill = true };

    [Fact]
    public void Quantities_are_upper_limits_or_absent()
    {
        Sample.ReadLines("Part,Diameter,Qty\nA,9,\nB,8,5000000\nC,7,unlimited", isForFill: true)
            .Gives("A:9/0 B:8/0*5000000 C:7/0");
        Sample.ReadLines("Part,Diameter,Foo\nA,9,4", isForFill: true).Gives("A:9/0", "no limit");
    }

    [Theory]
    [InlineData("Value", "$12.50", 12.5, null)]
    [InlineData("Stückpreis", "80,- €", 80.0, null)]
    [InlineData("Total price;Price per piece", "20;5 CHF", 5.0, null)]
    [InlineData("Price;Value", "5;20", 5.0, null)]
    [InlineData("Price;Value", "5;7", 7.0, "not from \"Price\"")]
    [InlineData("Total price", "20", null, "not taken as the value")]
    [InlineData("Gesamtpreis", "20", null, "not taken as the value")]
    [InlineData("Price/kg", "20", null, "not taken as the value")]
    [InlineData("Gizmo price", "20", 20.0, "is taken as the value")]
    public void The_value_is_that_of_one_part(string headings, string cells, double? value, string? warning)
    {
        string text = $"Part;Diameter;Qty;{headings}\nA;120;4;{cells}";
        Sample.ReadLines(text, isForFill: true).Gives("A:120/0*4", warning);
        Assert.Equal(value, Sample.Parts(text, ForFill).Lines[0].Part.Value);
        Assert.Null(Sample.Parts(text).Lines[0].Part.Value);
    }

    [Fact]
    public void Values_that_are_added_up_may_be_those_of_whole_lines() =>
        Sample.ReadLines("Part,Diameter,Qty,Value\nA,9,2,100\nB,8,3,30\nTotal,,5,130", isForFill: true)
            .Gives("A:9/0*2 B:8/0*3", "\"Value\" has a total");

    [Theory]
    [InlineData("-1", "negative")]
    [InlineData("", "all or none")]
    [InlineData("€3", "one currency")]
    [InlineData("3 mm", "not a finite number")]
    public void A_bad_value_is_refused(string cell, string phrase) =>
        Sample.Refused(() => Sample.Parts($"Part,Diameter,Value\nA,9,$2\nB,8,{cell}", ForFill), "part \"B\"", phrase);
}
