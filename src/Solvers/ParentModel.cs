using Google.OrTools.Sat;
using HeapLang.Algorithms.Limits;
using HeapLang.Algorithms.Limits.Backends;

namespace HeapLang.Solvers;

/// <summary>
/// A <see cref="ParentProblem"/> in CP-SAT: a Boolean for each vertex, each arc and each possible root.
/// </summary>
internal sealed class ParentModel
{
    private readonly ParentProblem _problem;
    private readonly Effort _effort;
    private readonly BoolVar[] _isUsed;
    private readonly BoolVar[] _isChosen;
    private readonly BoolVar?[] _isRoot;
    private readonly ILookup<int, int> _arcsUp;

    /// <summary>The model of the choices that outweigh <paramref name="toBeat"/>.</summary>
    public ParentModel(ParentProblem problem, int toBeat, Effort effort)
    {
        (_problem, _effort) = (problem, effort);
        _isUsed = [.. problem.Weights.Select(_ => NewBoolean())];
        _isChosen = [.. problem.Arcs.Select(_ => NewBoolean())];
        _isRoot = new BoolVar?[problem.Weights.Length];
        _arcsUp = Enumerable.Range(0, problem.Arcs.Length).ToLookup(arc => problem.Arcs[arc].Child);
        ChooseRoot();
        LimitFamilies();
        RequireParentsUsed();
        problem.Cuts.ForEach(AddCut);
        var weight = LinearExpr.WeightedSum(_isUsed, problem.Weights);
        Model.Add(weight > toBeat);
        Model.Maximize(weight);
    }

    public CpModel Model { get; } = new();

    public int Size => _isUsed.Length + _isChosen.Length;

    public int RootIn(CpSolver solver) => _problem.Roots.First(root => solver.BooleanValue(_isRoot[root]!));

    public int[] ArcsIn(CpSolver solver) =>
        [.. Enumerable.Range(0, _isChosen.Length).Where(arc => solver.BooleanValue(_isChosen[arc]))];

    private BoolVar NewBoolean()
    {
        _effort.Spend(16);
        return Model.NewBoolVar("");
    }

    // Fixing the root as the first used candidate leaves one way to direct each tree.
    private void ChooseRoot()
    {
        LinearExpr isRootedEarlier = LinearExpr.Constant(0);
        foreach (int root in _problem.Roots)
        {
            (BoolVar isRoot, BoolVar isRooted) = (NewBoolean(), NewBoolean());
            Model.Add(isRooted == isRootedEarlier + isRoot);
            Model.Add(isRooted >= _isUsed[root]);
            (_isRoot[root], isRootedEarlier) = (isRoot, isRooted);
        }

        Model.Add(isRootedEarlier == 1);
    }

    private void LimitFamilies()
    {
        ILookup<int, int> arcsDown = Enumerable.Range(0, _isChosen.Length).ToLookup(arc => _problem.Arcs[arc].Parent);
        for (int vertex = 0; vertex < _isUsed.Length; vertex++)
        {
            _effort.Spend(64);
            Model.Add(Count(_arcsUp[vertex]) + IsRoot(vertex) == _isUsed[vertex]);
            LinearExpr room = _problem.MostChildren[vertex] * _isUsed[vertex];
            Model.Add(Count(arcsDown[vertex]) <= (_problem.IsUndirected ? room + IsRoot(vertex) : room));
        }
    }

    // Counting an edge's two arcs together also keeps its ends from being each other's parent.
    private void RequireParentsUsed()
    {
        for (int arc = 0; arc < _isChosen.Length; arc++)
        {
            _effort.Spend(16);
            LinearExpr isTaken = _problem.IsUndirected ? _isChosen[arc] + _isChosen[arc ^ 1] : _isChosen[arc];
            Model.Add(isTaken <= _isUsed[_problem.Arcs[arc].Parent]);
        }
    }

    private void AddCut(int[] vertices)
    {
        HashSet<int> inside = [.. vertices];
        IEnumerable<int> exits = vertices.SelectMany(vertex => _arcsUp[vertex])
            .Where(arc => !inside.Contains(_problem.Arcs[arc].Parent));
        BoolVar isEntered = NewBoolean();
        Model.Add(isEntered <= Count(exits) + LinearExpr.Sum(vertices.Select(IsRoot)));
        foreach (int vertex in vertices)
        {
            _effort.Spend(16);
            Model.AddImplication(_isUsed[vertex], isEntered);
        }
    }

    private LinearExpr IsRoot(int vertex) => _isRoot[vertex] ?? LinearExpr.Constant(0);

    private LinearExpr Count(IEnumerable<int> arcs) => LinearExpr.Sum(arcs.Select(arc => _isChosen[arc]));
}
