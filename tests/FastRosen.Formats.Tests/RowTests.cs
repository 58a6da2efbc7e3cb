namespace FastRosen.Formats.Tests;

/// <summary>Totals, footers and other lists never become parts, and no part is taken for one of them.</summary>
public sealed class RowTests
{
    private const string List = "Part;Diameter;Qty;Weight\nA;120;4;1\nB;80;10;2\n", Order = "A:120*4 B:80*10";

    [Theory]
    [InlineData("Gesamtsumme;200;14", "total")]
    [InlineData("Итого:;200;14", "total")]
    [InlineData("合计;;14", "total")]
    [InlineData("Total pieces:;;14", "total")]
    [InlineData("Total;100;14", "total")]
    [InlineData("Count;2;14", "total")]
    [InlineData(";200;14;3", "total")]
    [InlineData(";;14;3", "total")]
    [InlineData(";Total;14", "total")]
    [InlineData("Prepared by;J. Doe", "remark")]
    [InlineData("Date;2026-03-04", "remark")]
    [InlineData("Kerf:;3", "remark")]
    [InlineData("\nDelivery days;14", "remark")]
    [InlineData("\nPage 1 of 1;Printed 4.3.2026 10:15;", "remark")]
    [InlineData("3;;;0\n4;;;0", "remark")]
    [InlineData(";0;0", "quantity of 0")]
    [InlineData("\nCoil;OD;ID\nC-77;1100;508", "something else")]
    [InlineData("\nx;y;diameter\n10;20;5", "something else")]
    public void What_follows_the_parts_is_left_out_with_a_warning(string rows, string reason) =>
        Sample.Read(List + rows).Gives(Order, reason);

    [Theory]
    [InlineData("Total Seal;60;2", "Total Seal:60*2", null)]
    [InlineData("\nWeight;60;2", "Weight:60*2", null)]
    [InlineData("Foo;200;14", "Foo:200*14", "adds up those above it")]
    [InlineData("\nPart;Diameter (in);Qty\nC;2;3", "C:50.8*3", "further list")]
    [InlineData("\nQty;Part;Diameter\n3;C;60", "C:60*3", "further list")]
    [InlineData("Subtotal;200;14\nC;60;1\nD;40;2\nSubtotal;100;3\nTotal;300;17", "C:60*1 D:40*2", "total")]
    public void A_further_part_is_read(string rows, string parts, string? warning) =>
        Sample.Read(List + rows).Gives($"{Order} {parts}", warning);

    [Theory]
    [InlineData("C;;2")]
    [InlineData("C;60;")]
    [InlineData("C;TBD;2")]
    [InlineData("C;60x3;")]
    [InlineData("C;#REF!;#REF!")]
    [InlineData("Total;75;3")]
    [InlineData("Average;100;7")]
    public void A_row_that_may_be_a_part_is_refused(string row) =>
        Sample.Refused(() => Sample.Read(List + row), "line 4");

    [Theory]
    [InlineData("Coil,Width,OD,ID\nC-77,1250,1100,508\n\nPart,Diameter,Qty\nA,120,4\nB,80,10", "something else")]
    [InlineData("Part,Diameter,Qty\nLarge diameters,,\nA,120,4\nB,80,10", "remark")]
    [InlineData("Part,Diameter,Qty\nSizes in mm,,\nA,120,4\nB,80,10", "remark")]
    [InlineData("Part,Diameter,Qty\nC,-,-\nA,120,4\nB,80,10", "remark")]
    [InlineData("-----------\n|Part|Ø  |Menge|ME|\n|---------|\n|A|120|4|ST|\n|B|80|10|ST|\n-----------", null)]
    [InlineData("| Part | Ø | Qty |\n|:---|---:|---:|\n| A | 120 | 4 |\n| B | 80 | 10 |", null)]
    public void The_order_is_found_in_its_surroundings(string text, string? warning) =>
        Sample.Read(text).Gives(Order, warning);

    [Fact]
    public void Bare_sizes_may_follow_any_number_of_comments() =>
        Sample.Read(string.Concat(Enumerable.Repeat("# remark\n", 300)) + "d5").Gives("d5:5*1");

    [Fact]
    public void A_line_of_a_letter_is_shorthand() =>
        Sample.Read("4 off 120 dia\n10 pcs Ø80").Gives("120 dia:120*4 Ø80:80*10");

    [Fact]
    public void A_number_that_has_slipped_into_the_notes_is_pointed_out() =>
        Sample.Read("Diameter,Qty,Note\n120,5,4\n80,10,urgent").Gives("1:120*5 2:80*10", "holds a number");
}
