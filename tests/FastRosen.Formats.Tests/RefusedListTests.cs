namespace FastRosen.Formats.Tests;

/// <summary>What could scrap material is refused, with its place and a remedy.</summary>
public sealed class RefusedListTests
{
    [Theory]
    [InlineData("id;d\nA;80\nB;1,250", "order, line 3, column 2, part \"B\"", "\"1,250\" is ambiguous", "--decimal")]
    [InlineData("d\n1,250\n80.5", "line 2", "ambiguous")]
    [InlineData("id;d\nA;1.250", "ambiguous")]
    [InlineData("d\n1.250\n80,5", "ambiguous")]
    [InlineData("d\n1.250\n800", "ambiguous")]
    [InlineData("d,qty\n80,1.000", "ambiguous")]
    [InlineData("id,d,qty\nA,80,1\nB,1,250,3", "line 3", "\"B,1,250,3\"", "4 cells and the header 3")]
    [InlineData("id,d,qty,note\nA,80,1,\nB,1,250,3,", "line 3", "5 cells")]
    [InlineData("id,d,qty,note\nB,1,250,3,rush", "line 2", "5 cells")]
    [InlineData("id d qty\nA 80 1\nB 2 80 1", "line 3", "4 cells")]
    [InlineData("id,note,r,d\nA,\"x\ny\",1,2\n\nB,,5,11", "line 5", "\"5\" and d \"11\" disagree")]
    [InlineData("d,qty,count\n5,1,2", "disagree")]
    [InlineData("id,r\nA,0", "part \"A\"", "radius \"0\" must be above zero")]
    [InlineData("radius\n1\n-2", "part \"2\"", "above zero")]
    [InlineData("radius\n1\nNaN", "part \"2\"", "not a finite number")]
    [InlineData("radius\n1\n1e999", "not a finite number")]
    [InlineData("radius\n1\n#DIV/0!\n2", "line 3", "not a finite number")]
    [InlineData("radius\n1\n#N/A\n2", "line 3", "not a finite number")]
    [InlineData("radius\n12O", "not a finite number")]
    [InlineData("id,r\nA,1\nB,", "part \"B\"", "no value")]
    [InlineData("id,r,qty\nA,1,1\n#7,,2", "part \"#7\"", "no value")]
    [InlineData("r,qty\n1,", "no value for \"qty\"")]
    [InlineData("r,qty\n1,2.5", "whole number")]
    [InlineData("r,qty\n1,-1", "whole number")]
    [InlineData("r,qty\n1,2000000000", "2,000,000,000", "limit of 1,000,000")]
    [InlineData("r,qty\n1,600000\n2,600000", "line 3", "limit of 1,000,000")]
    [InlineData("r\nØ120", "radius by its column and a diameter by its letter")]
    [InlineData("d (mils)\n120", "unit in \"d (mils)\" is not known")]
    [InlineData("d (mm),unit\n120,in", "unit is mm and the row's is in")]
    [InlineData("d\n120 mm\n5 in", "line 3", "--unit")]
    [InlineData("d (mm)\n40/100", "only in inches")]
    [InlineData("diameter,D\n1,2", "disagree", "--size-column")]
    [InlineData("id,d\nA,1\nTotal,7", "a part or a total")]
    [InlineData("id,d\nA,1\n# B,7", "a part or a comment")]
    [InlineData("id,length\nA,1", "no column is named radius or diameter")]
    [InlineData("radius\n", "no parts")]
    [InlineData(" \n\n", "no parts")]
    [InlineData("[]", "no parts")]
    [InlineData("", "empty")]
    [InlineData("""[{"r": 1}, {"r": null}]""", "entry 2", "no value")]
    [InlineData("""{"radii": [1, null]}""", "entry 2", "not a finite number")]
    [InlineData("""[{"r": 1, "r": 2}]""", "not valid JSON")]
    [InlineData("""[{"r": 1}, {"r""", "line 1", "cut short")]
    [InlineData("""{"unit": "furlong", "parts": [{"r": 1}]}""", "furlong")]
    public void The_message_names_the_place_and_the_cause(string text, params string[] phrases) =>
        Sample.Refused(() => Sample.Parts(text), phrases);

    [Theory]
    [InlineData("120,40\n80,15", "one number or two")]
    [InlineData("120 400\n80 150", "not a single size")]
    [InlineData("120\t40", "not a single size")]
    [InlineData("40x120", "not a single size")]
    [InlineData("12O\n80", "not a finite number")]
    [InlineData("radius\n5", "a diameter by --diameters")]
    public void Saying_that_sizes_are_diameters_does_not_settle_everything(string text, string phrase) =>
        Sample.Refused(() => Sample.Parts(text, new() { Sizes = SizeKind.Diameter }), phrase);

    [Fact]
    public void Foreign_files_are_named_as_such()
    {
        byte[] noise = new byte[1000];
        new Random(1).NextBytes(noise);
        Sample.Refused(() => Sample.Parts(noise), "not a text file");
        Sample.Refused(() => Sample.Parts([0xD0, 0xCF, 0x11, 0xE0, 0]), "Save it as xlsx");
        Sample.Refused(() => Sample.Parts(Xlsx.Zip(("content.xml", "<a/>"))), "not an xlsx workbook");
    }

    [Fact]
    public void A_long_id_is_refused() =>
        Sample.Refused(() => Sample.Parts($"id,r\n{new string('a', 256)},1"), "limit of 255");

    [Fact]
    public void A_file_past_the_limit_is_refused_before_it_is_read()
    {
        using var folder = new Folder();
        using FileStream file = File.Create(folder["huge.csv"]);
        file.SetLength((128 << 20) + 1);
        Sample.Refused(() => PartsList.ReadStream(file, "huge.csv"), "limit of 128 MB");
        Assert.Equal(0, file.Position);
    }
}
