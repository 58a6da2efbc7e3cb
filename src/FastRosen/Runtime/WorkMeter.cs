namespace FastRosen.Runtime;

/// <summary>Counts one thread's work, which stands in for time where results must repeat.</summary>
internal sealed class WorkMeter
{
    public long Work { get; private set; }

    public void Charge(long work) => Work += work;
}
