namespace FastRosen.Formats.Tests.Support;

/// <summary>A feasible job on sheets that uses every key.</summary>
internal static class SheetSample
{
    /// <summary>This text must open for ever. Add other samples; never change it.</summary>
    public const string Text = """
        {
          "version": 2,
          "unit": "mm",
          "gap": 3,
          "margin": 5,
          "status": "local-minimum",
          "seconds": 1.2,
          "leastSheets": 5,
          "sheets": [
            {
              "width": 500,
              "length": 900,
              "used": 410,
              "repeat": 4,
              "material": "S235, 3",
              "circles": [
                {"id": "A", "radius": 200, "innerRadius": 150, "x": 205, "y": 205, "holeSet": 0},
                {"id": "C", "radius": 40, "x": 200, "y": 210},
                {"id": "B", "radius": 100, "innerRadius": 60, "x": 205, "y": 205}
              ],
              "obstacles": [
                {"radius": 20, "x": 700, "y": 100}
              ]
            },
            {
              "width": 100,
              "length": 300,
              "used": 300,
              "coil": true,
              "repeat": 1,
              "circles": [
                {"id": "C", "radius": 40, "x": 255, "y": 45}
              ],
              "obstacles": []
            }
          ],
          "unplaced": [
            {"id": "D", "radius": 60, "innerRadius": 10, "quantity": 2, "material": "Cu"}
          ],
          "holeSets": [
            [[[185, 0, 1], [165, 0, 1]], [[-180, -10, 0], [-170, -10, 0.5], [-170, 10, 0]]]
          ]
        }

        """;
}
