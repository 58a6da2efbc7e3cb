using System.CommandLine;
using FastRosen.Search;

namespace FastRosen.Benchmarks.Commands;

/// <summary>Measures what each part of the search contributes, by switching it off.</summary>
internal static class PartsCommand
{
    private static readonly (JobKind Kind, int Count, double Width)[] Families =
    [
        (JobKind.Uniform, 30, 10), (JobKind.Uniform, 100, 10), (JobKind.Uniform, 300, 25), (JobKind.Catalogue, 80, 10),
        (JobKind.Equal, 300, 31), (JobKind.Uniform, 10_000, 56),
    ];

    private static readonly SearchParts[] Parts =
        [.. Enum.GetValues<SearchParts>().Except([SearchParts.None, SearchParts.All])];

    public static Command Create()
    {
        var command = new Command("parts", "The length that is lost without each part of the search.");
        var effort = command.AddOption("--effort", 60, "The budget of each search.");
        var seeds = command.AddOption("--seeds", 4, "Jobs for each row.");
        var sizes = command.AddOption<int[]>("--sizes", [.. Families.Select(job => job.Count)], "Picks rows by n.");
        command.SetAction(parsed => Run(parsed.GetValue(effort), parsed.GetValue(seeds), parsed.GetValue(sizes)!));
        return command;
    }

    private static void Run(int effort, int seeds, int[] sizes)
    {
        using var report = new Report(
            "parts",
            $"Length above that of the whole search, at effort {effort} on 2 threads, mean over {seeds} seeded jobs.",
            ["Job", "Density", "Effort 0", .. Parts.Select(part => $"No {part}")],
            ["kind", "count", "seed", "parts", "effort", "length"]);
        foreach ((JobKind kind, int count, double width) in Families.Where(job => sizes.Contains(job.Count)))
        {
            SolveResult[] whole = Search(SearchParts.All, effort);
            report.AddRow(
            [
                $"{kind}, n = {count:N0}, width {width}", $"{whole.Average(result => result.Density):F4}",
                Loss(Search(SearchParts.All, 0)),
                .. Parts.Select(part =>
                    Applies(part, kind, count) ? Loss(Search(SearchParts.All & ~part, effort)) : ""),
            ]);

            string Loss(SolveResult[] results) =>
                $"{results.Zip(whole, (without, with) => without.Length / with.Length - 1).Average():+0.00%;-0.00%}";

            SolveResult[] Search(SearchParts parts, int budget) =>
            [
                .. Enumerable.Range(1, seeds).Select(seed =>
                {
                    // Equal circles differ from job to job only by the width.
                    SampleLayout layout = SampleJob.Seeded(kind, count, seed, width + 0.37 * (seed - 1)).Unplaced();
                    using Solver solver = layout.Job.CreateSolver(threads: 2);
                    solver.Problem.Parts = parts;
                    SolveResult result = layout.Checked(layout.Pack(solver, new PackOptions { Effort = budget }));
                    report.AddData(kind, count, seed, (int)parts, budget, result.Length);
                    return result;
                }),
            ];
        }
    }

    /// <summary>Whether the search uses the part for such a job at all.</summary>
    private static bool Applies(SearchParts part, JobKind kind, int count) => part switch
    {
        SearchParts.Lattices or SearchParts.Cells => kind != JobKind.Uniform,
        SearchParts.Windows => count > SearchState.MostToBreed,
        _ => count <= SearchState.MostToBreed,
    };
}
