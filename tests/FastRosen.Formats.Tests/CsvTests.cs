namespace FastRosen.Formats.Tests;

public sealed class CsvTests
{
    [Theory]
    [InlineData("FL-400", "FL-400")]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@a", "'@a")]
    [InlineData("\t=1", "' =1")]
    [InlineData("a;=1", "\"a;'=1\"")]
    [InlineData("a\n=1", "a =1")]
    [InlineData("5\", big", "\"5\"\", big\"")]
    public void A_row_holds_the_id_as_text_and_the_exact_geometry(string id, string field)
    {
        var layout = new LayoutFile(new Strip(9), 9, [new PlacedPart(id, new Circle(0.1 + 0.2, 4, 0.25))]);
        Assert.Equal(
            $"id,x,y,radius,diameter\n{field},0.30000000000000004,4,0.25,0.5\n", layout.Text(LayoutFormat.Csv));
    }

    [Fact]
    public void Letters_outside_ASCII_bring_the_mark_that_Excel_needs_and_read_back()
    {
        byte[] file = Sample.Row(["Größe 円"]).Bytes(LayoutFormat.Csv);
        Assert.Equal([0xEF, 0xBB, 0xBF, (byte)'i'], file[..4]);
        Assert.Equal(["Größe 円"], Sample.Parts(file).Ids);
    }
}
