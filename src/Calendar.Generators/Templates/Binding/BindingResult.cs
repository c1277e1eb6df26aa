using Calendaring.Generators.Diagnostics;
using Calendaring.Generators.Templates.Tree;

namespace Calendaring.Generators.Templates.Binding;

/// <summary>What came of binding a template.</summary>
/// <param name="Template">Null if there is an error among the problems.</param>
/// <param name="Problems">A file that is included twice has its problems here twice.</param>
internal sealed record BindingResult(BoundTemplate? Template, IReadOnlyList<Problem> Problems);
