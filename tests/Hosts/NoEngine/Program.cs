using System.Xml.Linq;
using HeapLang.Algorithms;
using HeapLang.Drawing;
using HeapLang.Formats;

// The hub has four neighbours, and a binary tree can keep three.
string path = Path.Combine(AppContext.BaseDirectory, "rails.csv");
File.WriteAllText(path, "from,to\nBern,Basel\nBern,Thun\nBern,Biel\nBern,Zürich\nZürich,Chur\n");
LabelledGraph rails = new DataFile(path).ReadGraph();
Tree tree = MaximumBinaryTree.Find(rails.Graph);
Expect.Equal((5, null), (tree.Size, TreeValidator.FindFault(rails.Graph, tree)));

IEnumerable<string> drawn = XDocument.Parse(Picture.OfTree(tree, rails.Names).ToSvg())
    .Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value);
Expect.Items(string.Join(" ", tree.Vertices.Select(vertex => rails.Names[vertex]).Order()), drawn.Order());
Expect.Equal(true, Picture.Of(rails, tree).ToTikz().Contains("Chur", StringComparison.Ordinal));
Expect.Equal(false, File.Exists(Path.Combine(AppContext.BaseDirectory, "HeapLang.Lang.dll")));
Console.Write("ok");
