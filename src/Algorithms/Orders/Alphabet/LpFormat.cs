using System.Text;
using static System.Globalization.CultureInfo;

namespace HeapLang.Algorithms.Orders.Alphabet;

/// <summary>
/// Writes a polyhedron as CPLEX LP text. Variables are named by position, so no label needs escaping.
/// </summary>
internal static class LpFormat
{
    public static string Write(Polyhedron polyhedron)
    {
        var text = new StringBuilder();
        text.Append("\\ The alphabet size under an order. Variable x<i> is the value at position i of the order.\n");
        text.Append("Minimize\n size: alpha\nSubject To\n");

        // This row is there for no vertices too, as readers refuse a program without rows.
        text.Append(polyhedron.Order.IsEmpty ? " top: alpha >= 0\n" : $" top: alpha - x{Top(polyhedron) + 1} >= 0\n");
        int row = 0;
        foreach ((int upper, int lower, int gap) in polyhedron.Constraints)
        {
            string difference = upper == lower ? $"0 x{upper + 1}" : $"x{upper + 1} - x{lower + 1}";
            text.Append(InvariantCulture, $" c{++row}: {difference} >= {gap}\n");
        }

        text.Append("Bounds\n");
        for (int position = 1; position <= polyhedron.Order.Length; position++)
        {
            text.Append(InvariantCulture, $" x{position} >= 1\n");
        }

        return text.Append("End\n").ToString();
    }

    private static int Top(Polyhedron polyhedron) =>
        polyhedron.Constraints.IsEmpty ? 0 : polyhedron.Constraints[^1].Upper;
}
