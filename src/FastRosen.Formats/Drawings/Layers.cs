namespace FastRosen.Formats.Drawings;

/// <summary>What the pattern of a line says about it.</summary>
internal enum LineKind
{
    ByLayer,
    ByBlock,
    Continuous,

    /// <summary>A hidden edge, or a pitch circle in a careless drawing.</summary>
    Dashed,

    /// <summary>Long and short dashes: a centre line, a pitch circle or a neighbouring part.</summary>
    Centre,
}

/// <summary>A layer. One that the file does not declare is visible and continuous.</summary>
internal sealed class Layer(string name)
{
    public string Name => name;

    public bool IsAnnotation { get; } = Layers.NamesAnnotation(name);

    public bool IsFrozen { get; set; }

    public bool IsOff { get; set; }

    public LineKind LineKind { get; set; } = LineKind.Continuous;
}

/// <summary>The tables of layers and line types.</summary>
internal sealed class Layers
{
    private const int ColourCode = 62, DashCode = 49, FrozenFlag = 1;

    /// <summary>Whole names only, since a layer such as CENTER_HOLE is to be cut.</summary>
    private static readonly HashSet<string> AnnotationNames =
    [
        "DEFPOINTS", "CENTER", "CENTRE", "CENTERS", "CENTRES", "CL", "AXIS", "AXES", "PCD", "CONSTRUCTION", "DIM",
        "DIMS", "DIMENSION", "DIMENSIONS", "BEMASSUNG", "TEXT", "HATCH", "ANNOTATION", "ANNOTATIONS",
    ];

    private static readonly string[] AnnotationWords =
        ["CENTERLINE", "CENTRELINE", "CENTERMARK", "CENTREMARK", "MITTELLINIE", "PITCHCIRCLE"];

    private static readonly string[] CentreTypes = ["CENTER", "CENTRE", "DASHDOT", "PHANTOM", "DIVIDE", "MITTE"];
    private static readonly string[] DashedTypes = ["DASH", "HIDDEN", "DOT", "ACAD_ISO"];

    private readonly Dictionary<string, Layer> layers = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, LineKind> lineTypes = new(StringComparer.OrdinalIgnoreCase);

    public Layer this[string name] => layers.TryGetValue(name, out Layer? layer) ? layer : layers[name] = new(name);

    public int Count => layers.Count;

    public static bool NamesAnnotation(string name)
    {
        string letters = string.Concat(name.Where(char.IsLetter)).ToUpperInvariant();
        return AnnotationNames.Contains(letters) || HasAny(letters, AnnotationWords);
    }

    public bool Has(string name) => layers.ContainsKey(name);

    public void AddLayer(DxfRecord record)
    {
        Layer layer = this[record.Name];
        layer.IsFrozen = (record.Flags & FrozenFlag) != 0;
        layer.IsOff = record.Integer(ColourCode) < 0;
        layer.LineKind = KindOf(record);
    }

    /// <summary>The pattern decides where there is one, because every language has its own names.</summary>
    public void AddLineType(DxfRecord record)
    {
        double[] pattern = record.Numbers(DashCode);
        if (!pattern.Any(length => length < 0))
            return;
        bool isMixed = pattern.Where(length => length >= 0).Distinct().Count() > 1;
        lineTypes[record.Name] = isMixed || HasAny(record.Name, CentreTypes) ? LineKind.Centre : LineKind.Dashed;
    }

    public LineKind KindOf(DxfRecord record) => record.Text(DxfRecord.LineTypeCode)?.ToUpperInvariant() switch
    {
        null or "" or "BYLAYER" => LineKind.ByLayer,
        "BYBLOCK" => LineKind.ByBlock,
        string name when lineTypes.TryGetValue(name, out LineKind kind) => kind,
        string name when HasAny(name, CentreTypes) => LineKind.Centre,
        string name => HasAny(name, DashedTypes) ? LineKind.Dashed : LineKind.Continuous,
    };

    private static bool HasAny(string name, string[] words) =>
        words.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));
}
