using System.Diagnostics;
using System.Text.RegularExpressions;

namespace HeapLang.Algorithms.Tests.Orders;

public sealed class PolyhedronTests
{
    [Fact]
    public void The_integer_points_are_the_sequences_that_have_the_dag()
    {
        int[][] words = [.. SequenceFamily.Words(4, 4)];
        foreach (Dag dag in new BruteForceAlphabets(4).AllDags)
        {
            var polyhedron = Polyhedron.Of(dag, [0, 1, 2, 3]);
            int[][] expected = [.. words.Where(word => DagFamilies.ArcsOf(word).SequenceEqual(dag.Arcs))];

            Assert.Equal(
                expected,
                words.Where(x => polyhedron.Constraints.All(row => x[row.Upper] >= x[row.Lower] + row.Gap)));
            Assert.Equal(expected.Length == 0, polyhedron.IsEmpty);
            Assert.Equal(3, polyhedron.Constraints.Length);
        }
    }

    [Theory]
    [InlineData(new[] { 1.0 })]
    [InlineData(new[] { 1.0, -1.0 })]
    [InlineData(new[] { 1.0, double.NaN })]
    [InlineData(new[] { double.PositiveInfinity, 1.0 })]
    public void Bad_weights_are_refused(double[] weights) =>
        Assert.Throws<ArgumentException>(() => Polyhedron.Of(Dag.FromSequence([1, 2]), [0, 1]).MinimumWeight(weights));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(300)]
    public void Glpsol_solves_the_lp_file_to_the_alphabet_size(int length)
    {
        Dag dag = Dag.FromSequence(SequenceFamilies.Word(length, 40, seed: length));
        Labelling labelling = AlphabetSize.Minimum(dag).Labelling;

        string report = RunGlpsol(Polyhedron.Of(dag, labelling.Order.AsSpan()));

        Assert.Matches(@"Status:\s+OPTIMAL", report);
        Assert.Equal($"{labelling.Size}", Regex.Match(report, @"size = (\S+)").Groups[1].Value);
    }

    [Theory]
    [InlineData(new[] { 0, 1, 2, 3 }, ObstructionKind.MissingTransitiveArc)]
    [InlineData(new[] { 3, 2, 1, 0 }, ObstructionKind.ForwardArc)]
    public void Glpsol_finds_an_empty_polyhedron_infeasible(int[] order, ObstructionKind kind)
    {
        var polyhedron = Polyhedron.Of(new Dag(4, [(1, 0), (2, 1)]), order);

        Assert.Equal(kind, polyhedron.Obstruction.Kind);
        Assert.Matches(@"Status:\s+INFEASIBLE", RunGlpsol(polyhedron));
    }

    private static string RunGlpsol(Polyhedron polyhedron)
    {
        string glpsol = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "glpsol.exe" : "glpsol"))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(glpsol is null, "GLPK's glpsol is not on the PATH.");
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "alpha.lp"), polyhedron.ToLpFormat());
            using Process process = Process.Start(new ProcessStartInfo(glpsol, "--nopresol --lp alpha.lp -o report.txt")
            {
                WorkingDirectory = folder.FullName,
                RedirectStandardOutput = true,
            });
            string log = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Assert.True(process.ExitCode == 0, log);
            return File.ReadAllText(Path.Combine(folder.FullName, "report.txt"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
