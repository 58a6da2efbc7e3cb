using FastRosen.Geometry;

namespace FastRosen.Planning;

/// <summary>What patterns are made of: priced sizes, and the containers that they may go into.</summary>
internal sealed class PricingProblem(Arena arena, int mostSizes, int mostContainers)
{
    private readonly Buffer<Container> containers = arena.Take<Container>(mostContainers);
    private int count;

    public PriceList List { get; } = new(arena, mostSizes);

    public Span<Container> Containers => containers.First(count);

    public Accuracy Accuracy { get; private set; }

    public void Clear(Accuracy accuracy)
    {
        (count, Accuracy) = (0, accuracy);
        List.Clear();
    }

    public void Add(in Container container) => containers[count++] = container;
}
